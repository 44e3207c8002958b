Feature: A store's charge backs its awards
  Each MW of imbalance reserve is worth 55 $/MWh, so BATTERY sells all that its charge allows. It never trades energy,
  for it asks 900 $/MWh to discharge and would have to be paid 150 to charge.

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
    And the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | storage       | -100 | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | BATTERY  | 1       | 0     | -150  |
      | BATTERY  | 2       | 100   | 900   |
    And the storage limits
      | resource | min_charge | initial_charge | max_charge | efficiency |
      | BATTERY  | 10         | 40             | 56         | 0.8        |

  @DAME-BRQ-04331
  Scenario Outline: Services and reserve share the charge above the minimum, and the room below the maximum
    Given storage_averages_hours is <averages>
    And the capacity bids
      | resource | product | mw  |
      | BATTERY  | RU      | 2   |
      | BATTERY  | SR      | 3   |
      | BATTERY  | NR      | 4   |
      | BATTERY  | RD      | 5   |
      | BATTERY  | IRU     | 100 |
      | BATTERY  | IRD     | 100 |
    And the as requirements
      | region | product | mw |
      | ALL    | RU      | 2  |
      | ALL    | SR      | 3  |
      | ALL    | NR      | 4  |
      | ALL    | RD      | 5  |
    When the ifm stage runs
    # Up: 40 - 10 - 2 - 3 - 4 = 21 MWh are left. Down: (56 - 40) / 0.8 - 5 = 15.
    # No award follows the last hour, so the average is half of the award.
    Then ifm_awards is
      | product | mw    |
      | RU      | 2     |
      | SR      | 3     |
      | NR      | 4     |
      | RD      | 5     |
      | IRU     | <iru> |
      | IRD     | <ird> |

    Examples:
      | averages | iru | ird |
      | false    | 21  | 15  |
      | true     | 42  | 30  |

  @DAME-BRQ-04331
  Scenario: An hour's charge backs the mean of its own award and the next hour's
    Given a day of 2 hours
    And the attenuation factors
      | baa | product | factor |
      | A   | IRU     | 0      |
      | A   | IRD     | 0      |
    And the capacity bids
      | resource | product | hour | mw  | price |
      | BATTERY  | IRU     | 1    | 100 | 5     |
      | BATTERY  | IRU     | 2    | 20  | 1     |
      | BATTERY  | IRD     | 1    | 100 | 5     |
      | BATTERY  | IRD     | 2    | 10  | 1     |
    When the ifm stage runs
    # The cheaper second hour is filled first. Up: (40 + 20) / 2 = 40 - 10. Down: 0.8 * (30 + 10) / 2 = 56 - 40.
    Then ifm_awards is
      | product | hour | mw |
      | IRU     | 1    | 40 |
      | IRU     | 2    | 20 |
      | IRD     | 1    | 30 |
      | IRD     | 2    | 10 |

  @DAME-BRQ-04331
  Scenario: A coverage factor of a half lets the same charge back twice the service
    Given storage_coverage[SR] is 0.5
    And the capacity bids
      | resource | product | mw  |
      | BATTERY  | SR      | 40  |
      | BATTERY  | IRU     | 100 |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 40 |
    When the ifm stage runs
    # 0.5 * 40 + 20 / 2 = 40 - 10.
    Then ifm_awards is
      | product | mw |
      | SR      | 40 |
      | IRU     | 20 |

  @DAME-BRQ-04331 @DAME-BRQ-04332
  Scenario: A derate of the charge narrows the room for awards
    Given the charge derates
      | resource | least | most |
      | BATTERY  | 30    | 44   |
    And the capacity bids
      | resource | product | mw  |
      | BATTERY  | IRU     | 100 |
      | BATTERY  | IRD     | 100 |
    When the ifm stage runs
    # 2 * (40 - 30), and 2 * (44 - 40) / 0.8.
    Then ifm_awards is
      | product | mw |
      | IRU     | 20 |
      | IRD     | 10 |
    And charge_derate_is_kept finds nothing

  @DAME-BRQ-04331
  Scenario: A store that cannot get inside a derate holds no award on that side
    Given the operating limits
      | resource | upper |
      | BATTERY  | 5     |
    And the charge derates
      | resource | most |
      | BATTERY  | 20   |
    And the capacity bids
      | resource | product | mw  |
      | BATTERY  | IRD     | 100 |
    When the ifm stage runs
    # It can discharge only 5 MW, which leaves 40 - 5 - 20 MWh too much.
    Then charge_derate_is_kept finds
      | resource | outcome | message   |
      | BATTERY  | relaxed | by 15 MWh |
    And ifm_awards is
      | product | mw |
      | IRD     | 0  |

  @DAME-BRQ-04332
  Scenario: The envelopes open from the initial charge by 0.85 of each hour's mean award
    Given a day of 2 hours
    And the capacity bids
      | resource | product | hour | mw |
      | BATTERY  | IRU     | 1    | 12 |
      | BATTERY  | IRU     | 2    | 8  |
      | BATTERY  | IRD     | 1    | 15 |
      | BATTERY  | IRD     | 2    | 5  |
    When the ifm stage runs
    # Lower: 40 - 0.85 * (12 + 8) / 2, then less 0.85 * 8 / 2.
    # Upper: 40 + 0.8 * 0.85 * (15 + 5) / 2, then plus 0.8 * 0.85 * 5 / 2.
    Then ifm_schedules includes
      | resource | hour | state_of_charge | lower_envelope | upper_envelope |
      | BATTERY  | 1    | 40              | 31.5           | 46.8           |
      | BATTERY  | 2    | 40              | 28.1           | 48.5           |

  @DAME-BRQ-04332
  Scenario Outline: An envelope limits the day's awards, by the factors of the BAA and hour
    Given a day of 2 hours
    And storage_averages_hours is <averages>
    And the attenuation factors
      | baa | product | hour | factor |
      | A   | IRU     | 1    | 1      |
      | A   | IRU     | 2    | 0.5    |
      | A   | IRD     | 1    | 1      |
      | A   | IRD     | 2    | 0.5    |
    And the capacity bids
      | resource | product | hour | mw  | price |
      | BATTERY  | IRU     | 1    | 100 | 30    |
      | BATTERY  | IRU     | 2    | 20  | 5     |
      | BATTERY  | IRD     | 1    | 100 | 30    |
      | BATTERY  | IRD     | 2    | 8   | 5     |
    When the ifm stage runs
    # Hour by hour: 20 + 0.5 * 20 = 30 MWh up, and 0.8 * (16 + 0.5 * 8) = 16 MWh down.
    # Averaged: (30 + 20) / 2 + 0.5 * 20 / 2 = 30, and 0.8 * ((28 + 8) / 2 + 0.5 * 8 / 2) = 16.
    Then ifm_awards is
      | product | hour | mw    |
      | IRU     | 1    | <iru> |
      | IRU     | 2    | 20    |
      | IRD     | 1    | <ird> |
      | IRD     | 2    | 8     |
    And ifm_schedules includes
      | resource | hour | lower_envelope | upper_envelope |
      | BATTERY  | 2    | 10             | 56             |

    Examples:
      | averages | iru | ird |
      | false    | 20  | 16  |
      | true     | 30  | 28  |

  @DAME-BRQ-04332
  Scenario: The envelopes move with the energy schedule
    Given the self schedules
      | resource | mw |
      | BATTERY  | 10 |
    And no energy bids
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
      | BATTERY  | 100   | 900   |
    And the capacity bids
      | resource | product | mw |
      | BATTERY  | IRU     | 20 |
    When the ifm stage runs
    # 40 - 10, and that less 0.85 * 20 / 2.
    Then ifm_schedules includes
      | resource | state_of_charge | lower_envelope |
      | BATTERY  | 30              | 21.5           |

  @DAME-BRQ-04332
  Scenario: Ancillary services leave the envelopes alone until they are given a factor
    Given the capacity bids
      | resource | product | mw |
      | BATTERY  | RU      | 5  |
      | BATTERY  | SR      | 5  |
      | BATTERY  | NR      | 5  |
      | BATTERY  | RD      | 5  |
    And the as requirements
      | region | product | mw |
      | ALL    | RU      | 5  |
      | ALL    | SR      | 5  |
      | ALL    | NR      | 5  |
      | ALL    | RD      | 5  |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | lower_envelope | upper_envelope |
      | BATTERY  | 40             | 40             |
    And envelope_within_limits is empty

  @DAME-BRQ-04331 @DAME-BRQ-04332
  Scenario: Regulation with a factor drains the envelope hour after hour
    Given a day of 2 hours
    And the attenuation factors
      | baa | product | factor |
      | A   | RU      | 0.8    |
    And the resources
      | resource | resource_type | pmax |
      | HYDRO    | import_hourly | 100  |
    And the energy bids
      | resource | to_mw | price |
      | HYDRO    | 100   | 60    |
    And the capacity bids
      | resource | product | hour | mw | price |
      | BATTERY  | RU      | 1    | 25 | 1     |
      | BATTERY  | RU      | 2    | 25 | 5     |
      | HYDRO    | RU      | 1    | 25 | 20    |
      | HYDRO    | RU      | 2    | 25 | 20    |
      | BATTERY  | SR      | 1    | 5  | 1     |
    And the as requirements
      | region | product | mw |
      | ALL    | RU      | 25 |
    When the ifm stage runs
    # 0.8 * (25 + 12.5) = 40 - 10.
    Then ifm_awards includes
      | resource | product | hour | mw   |
      | BATTERY  | RU      | 1    | 25   |
      | BATTERY  | RU      | 2    | 12.5 |

  @DAME-BRQ-04332
  Scenario: Reliability capacity opens the envelopes by 0.85 too
    Given the award
      | resource | product | value |
      | BATTERY  | RCU     | 20    |
      | BATTERY  | RCD     | 10    |
    And the charge margin
      | resource | direction | value |
      | BATTERY  | up        | 30    |
      | BATTERY  | down      | 16    |
    # 0.85 * 20 / 2, and 0.8 * 0.85 * 10 / 2.
    Then envelope_drift is
      | direction | value |
      | up        | 8.5   |
      | down      | 3.4   |

  @DAME-BRQ-04331 @DAME-BRQ-04332
  Scenario: A store that bids no capacity has no envelope to keep
    When the ifm stage runs
    Then awards_are_backed_by_charge is empty
    And envelope_within_limits is empty

  @DAME-BRQ-04332
  Scenario Outline: An envelope keeps its drift through an hour whose own factor is zero
    Given a day of 2 hours
    And storage_averages_hours is false
    And no energy bids
    And the energy bids
      | resource | hour | segment | to_mw | price       |
      | GRID     | 1    | 1       | 500   | 50          |
      | GRID     | 2    | 1       | 500   | 50          |
      | BATTERY  | 2    | 1       | 0     | <charge>    |
      | BATTERY  | 2    | 2       | 100   | <discharge> |
      | BATTERY  | 1    | 1       | 0     | -150        |
      | BATTERY  | 1    | 2       | 100   | 900         |
    And the attenuation factors
      | baa | product   | hour | factor |
      | A   | <product> | 1    | 0.5    |
      | A   | <product> | 2    | 0      |
    And the capacity bids
      | resource | product   | hour | mw |
      | BATTERY  | <product> | 1    | 12 |
    When the ifm stage runs
    # Trading in hour 2 gains 10 $/MWh. Up: 40 - 0.5 * 12 - 24 = 10. Down: 40 + 0.8 * (0.5 * 12 + 14) = 56.
    Then ifm_schedules includes
      | resource | hour | mw   |
      | BATTERY  | 2    | <mw> |

    Examples:
      | product | charge | discharge | mw  |
      | IRU     | -150   | 40        | 24  |
      | IRD     | 60     | 900       | -14 |
