Feature: Daily energy limits
  GRID sells energy at 50 $/MWh, and each MW of imbalance reserve is worth 55 $/MWh.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 500  |
      | GRID     | import_hourly | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    And unless stated, the capacity bids have
      | price |
      | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the as regions
      | region | node |
      | ALL    | BUS  |

  @DAME-BRQ-04330
  Scenario: Energy and IRU share the daily maximum, while spinning reserve and IRD take none of it
    Given a day of 2 hours
    And the resources
      | resource | pmax | must_run |
      | HYDRO    | 200  | yes      |
    And the daily energy limits
      | resource | maximum |
      | HYDRO    | 100     |
    And the energy bids
      | resource | hour | to_mw | price |
      | HYDRO    | 1    | 200   | 40    |
      | HYDRO    | 2    | 200   | 30    |
    And the capacity bids
      | resource | product | hour | mw |
      | HYDRO    | IRU     | 1    | 10 |
      | HYDRO    | IRU     | 2    | 15 |
      | HYDRO    | IRD     | 2    | 5  |
      | HYDRO    | SR      | 2    | 8  |
    And the as requirements
      | region | product | hour | mw |
      | ALL    | SR      | 2    | 8  |
    When the ifm stage runs
    # IRU earns more than energy. The other 100 - 10 - 15 MWh go to the hour with the wider margin.
    Then ifm_schedules includes
      | resource | hour | mw |
      | HYDRO    | 1    | 0  |
      | HYDRO    | 2    | 75 |
    And daily_minimum_energy is empty

  @DAME-BRQ-04330
  Scenario: A generator meets its daily minimum with energy alone, whatever IRD it holds
    Given the resources
      | resource | pmax |
      | HYDRO    | 200  |
    And the daily energy limits
      | resource | minimum |
      | HYDRO    | 30      |
    And the energy bids
      | resource | to_mw | price |
      | HYDRO    | 200   | 60    |
    And the capacity bids
      | resource | product | mw |
      | HYDRO    | IRD     | 10 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw |
      | HYDRO    | 30 |
    And daily_maximum_energy is empty

  @DAME-BRQ-04330
  Scenario: Pumped storage keeps energy less IRD above its negative limit, and energy plus IRU below its positive one
    Given a day of 2 hours
    And the resources
      | resource | resource_type  | pmax |
      | DEAR     | pumped_storage | 100  |
      | CHEAP    | pumped_storage | 100  |
    And the pumps
      | resource | pump_mw | pump_efficiency |
      | DEAR     | 50      | 0.8             |
      | CHEAP    | 50      | 0.8             |
    And the daily energy limits
      | resource | minimum | maximum |
      | DEAR     | -25     | 20      |
      | CHEAP    | -25     | 20      |
    And the pumping bids
      | resource | hour | price |
      | DEAR     | 1    | 90    |
      | CHEAP    | 1    | 90    |
    And the energy bids
      | resource | hour | to_mw | price |
      | DEAR     | 2    | 100   | 60    |
      | CHEAP    | 2    | 100   | 40    |
    And the capacity bids
      | resource | product | hour | mw |
      | DEAR     | IRD     | 2    | 10 |
      | CHEAP    | IRU     | 2    | 10 |
    When the ifm stage runs
    # Pumping stores 0.8 * 50 MWh. DEAR: -40 + 25 - 10 = -25. CHEAP: -40 + 50 + 10 = 20.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | DEAR     | 1    | -50 |
      | DEAR     | 2    | 25  |
      | CHEAP    | 1    | -50 |
      | CHEAP    | 2    | 50  |

  Scenario: A daily limit that a unit cannot keep gives way
    Given the resources
      | resource | pmin | pmax | must_run |
      | BOUND    | 40   | 100  | yes      |
      | SMALL    | 0    | 30   | no       |
    And the daily energy limits
      | resource | minimum | maximum |
      | BOUND    |         | 25      |
      | SMALL    | 50      |         |
    And the energy bids
      | resource | to_mw | price |
      | BOUND    | 100   | 10    |
      | SMALL    | 30    | 60    |
    When the ifm stage runs
    Then daily_maximum_energy finds
      | resource | outcome | message   |
      | BOUND    | relaxed | by 15 MWh |
    And daily_minimum_energy finds
      | resource | outcome | message   |
      | SMALL    | relaxed | by 20 MWh |

  Scenario: A self-schedule is cut before a daily maximum is broken
    Given the resources
      | resource | pmax |
      | HYDRO    | 100  |
    And the daily energy limits
      | resource | maximum |
      | HYDRO    | 25      |
    And the self schedules
      | resource | mw | priority |
      | HYDRO    | 40 | ETC      |
    When the ifm stage runs
    Then self_schedule_is_kept finds
      | resource | outcome | message  |
      | HYDRO    | relaxed | by 15 MW |
    And daily_maximum_energy finds nothing
