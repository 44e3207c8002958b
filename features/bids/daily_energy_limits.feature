@DAME-BRQ-04072
Feature: A daily minimum energy limit of either sign

  Scenario: A supply resource's minimum may be positive or negative, but not above its maximum
    Given the resources
      | resource | resource_type            |
      | BATTERY  | ngr                      |
      | TOWN     | load                     |
      | PUMP     | participating_load_15min |
    And the daily energy limits
      | resource | minimum | maximum |
      | HYDRO    | 100     |         |
      | BATTERY  | -40     | 0       |
      | EXACT    | 100     | 100     |
      | CAPPED   |         | 100     |
      | MUDDLED  | 101     | 100     |
      | TOWN     | 10      | 100     |
      | PUMP     |         | 100     |
    Then daily_energy_limits_in_order finds
      | resource |
      | MUDDLED  |
      | TOWN     |
      | PUMP     |

  Rule: The IFM keeps to the minimum over the day

    Background:
      Given a day of 2 hours
      And the nodes
        | node | baa | typical_load |
        | BUS  | A   | 100          |
      And the resources
        | resource | resource_type | node | pmax |
        | GAS      | generator     | BUS  | 200  |
        | TOWN     | load          | BUS  | 200  |
      And the energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 200   | 20    |
      And the self schedules
        | resource | mw  |
        | TOWN     | 100 |

    Scenario: A positive minimum makes a dear unit run
      Given the resources
        | resource | node | pmax |
        | HYDRO    | BUS  | 50   |
      And the energy bids
        | resource | hour | segment | to_mw | price |
        | HYDRO    | 1    | 1       | 50    | 30    |
        | HYDRO    | 2    | 1       | 50    | 40    |
      And the daily energy limits
        | resource | minimum |
        | HYDRO    | 70      |
        | GAS      | 10      |
      When the ifm stage runs
      # HYDRO fills its cheaper hour first. 50 * 30 + 20 * 40 + (200 - 70) * 20 = 4900.
      Then ifm_schedules includes
        | resource | hour | mw |
        | HYDRO    | 1    | 50 |
        | HYDRO    | 2    | 20 |
      And the total cost is 4900

    Scenario: A negative minimum limits net charging
      Given the resources
        | resource | resource_type | node | pmin | pmax |
        | BATTERY  | ngr           | BUS  | -50  | 0    |
      And the energy bids
        | resource | hour | segment | to_mw | price |
        | BATTERY  | 1    | 1       | 0     | 40    |
        | BATTERY  | 2    | 1       | 0     | 30    |
      And the daily energy limits
        | resource | minimum |
        | BATTERY  | -70     |
      When the ifm stage runs
      # At 20 $/MWh it would charge 50 MW in both hours. It gives up 30 MW in the hour that it values less.
      Then ifm_schedules includes
        | resource | hour | mw  |
        | BATTERY  | 1    | -50 |
        | BATTERY  | 2    | -20 |
