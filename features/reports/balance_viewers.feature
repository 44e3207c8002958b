Feature: The balance viewers and the capacity test

  Background:
    Given the baas
      | baa | entity_sc |
      | A   | A_ENTITY  |
      | B   | B_ENTITY  |
    And the nodes
      | node | baa | typical_load |
      | WEST | A   | 100          |
      | EAST | B   | 100          |
    And unless stated, the resources have
      | node | pmax |
      | WEST | 200  |
    And the resources
      | resource | node | resource_type |
      | CAPPED   | WEST | generator     |
      | RAISED   | WEST | generator     |
      | FIXED    | WEST | generator     |
      | DERATED  | WEST | generator     |
      | SALE     | WEST | export_hourly |
      | OTHER    | EAST | generator     |
    And the base schedules
      | resource | mw  |
      | CAPPED   | 100 |
      | RAISED   | 100 |
      | FIXED    | 100 |
      | DERATED  | 100 |
      | SALE     | 50  |
      | OTHER    | 60  |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 300 |
      | B   | RTPD   | demand | 2026-06-01 00:00 | 62  |
      | B   | RTPD   | demand | 2026-06-01 00:15 | 90  |
      | B   | RTPD   | demand | 2026-06-01 00:30 | 70  |
      | B   | RTPD   | demand | 2026-06-01 00:45 | 45  |

  Rule: Manual dispatches and outages show in both viewers

    Background:
      Given unless stated, the manual dispatches have
        | begins           | ends             | received         |
        | 2026-06-01 00:00 | 2026-06-01 01:00 | 2026-05-31 23:19 |
      And the manual dispatches
        | resource | instruction | goto  | mw  |
        | CAPPED   | M1          | max   | 90  |
        | CAPPED   | M2          | max   | 80  |
        | RAISED   | M3          | min   | 110 |
        | RAISED   | M4          | min   | 125 |
        | FIXED    | M5          | fixed | 70  |
        | SALE     | M6          | max   | 40  |
      And the rt derates
        | resource | upper |
        | DERATED  | 93    |

    @EIM20-BRQ-205 @EIM20-BRQ-207
    Scenario: Each resource has its deviation and its most restrictive instructions, though they came at T-41
      When the ruc stage runs
      And SC A_ENTITY opens resource_balance_viewer
      Then the page's resource_balances are
        | resource | base_schedule | base_deviation | available_base_schedule | min_goto | max_goto | fixed_goto |
        | CAPPED   | 100           | -20            | 80                      |          | 80       |            |
        | RAISED   | 100           | 25             | 125                     | 125      |          |            |
        | FIXED    | 100           | -30            | 70                      |          |          | 70         |
        | DERATED  | 100           | -7             | 93                      |          |          |            |
        | SALE     | 50            | -10            | 40                      |          | 40       |            |
      And BAA entity B gets resource_balances
        | resource |
        | OTHER    |
      And SC CAPPED gets no rows of resource_balances
      And the public is refused resource_balances
      When the ISO operator opens resource_balance_viewer
      Then the page's resource_balances includes
        | baa | resource | base_deviation |
        | A   | CAPPED   | -20            |
        | B   | OTHER    | 0              |

    @EIM20-BRQ-205 @EIM20-BRQ-215
    Scenario: A BAA has their algebraic sums
      When the ruc stage runs
      And SC A_ENTITY opens baa_balance_viewer
      # The export counts as negative: 400 - 50, then -20 + 25 - 30 - 7 + 10, and a maximum of 80 - 40.
      Then the page's baa_balances are
        | baa | base_schedule | base_deviation | available_base_schedule | min_goto | max_goto | fixed_goto |
        | A   | 350           | -22            | 328                     | 125      | 40       | 70         |
      When the ISO operator opens baa_balance_viewer
      Then the page's baa_balances are
        | baa | available_base_schedule | min_goto | max_goto | fixed_goto |
        | A   | 328                     | 125      | 40       | 70         |
        | B   | 60                      |          |          |            |
      And SC CAPPED gets no rows of baa_balances
      And LSE A_ENTITY is refused baa_balance_viewer

  Rule: The capacity test shows its own requirements

    @EIM20-BRQ-025
    Scenario: Each direction shows the quarter hour that is most insufficient
      Given the rt energy bids
        | resource | segment | to_mw | price |
        | OTHER    | 1       | 85    | 30    |
      And the additional capacity
        | baa | direction | mw |
        | B   | up        | 8  |
        | B   | down      | 4  |
      When the ruc stage runs
      And BAA entity B opens capacity_test_viewer
      # Up: 90 + 8 - 60, against 85 - 60. Down: 60 - 45 + 4, against 60.
      Then the page's capacity_test_review is
        | baa | hour | direction | worst_interval   | requirement | capacity | insufficiency | result |
        | B   | 1    | up        | 2026-06-01 00:15 | 38          | 25       | 13            | Fail   |
        | B   | 1    | down      | 2026-06-01 00:45 | 19          | 60       | -41           | Pass   |
      And the filter test offers T-40, T-55, T-75
      And SC OTHER is refused capacity_test_viewer
      When the ISO operator opens capacity_test_viewer
      Then the filter baa offers All, A, B
