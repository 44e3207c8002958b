Feature: The one-line diagram

  Background:
    Given a day of 2 hours
    And the nodes
      | node | baa | typical_load |
      | CITY | A   | 100          |
      | HILL | A   | 0            |
      | FAR  | B   | 0            |
    And the branches
      | branch | from_node | to_node | normal_rating | in_service |
      | ONE    | HILL      | CITY    | 120           | yes        |
      | OUT    | HILL      | CITY    | 120           | yes        |
      | SPARE  | HILL      | CITY    | 120           | no         |
      | TIE    | FAR       | CITY    | 500           | yes        |
    And the branch outages
      | branch | hour |
      | OUT    | 2    |
    And the resources
      | resource | node | resource_type |
      | HYDRO    | HILL | generator     |
      | PEAKER   | CITY | generator     |
      | SALE     | CITY | export_hourly |
      | REMOTE   | FAR  | generator     |
    And the rt prices
      | rt_market | interval_start   | node | binding | lmp |
      | RTD       | 2026-06-01 01:00 | HILL | yes     | 19  |
      | RTD       | 2026-06-01 01:05 | HILL | yes     | 20  |
      | RTD       | 2026-06-01 01:05 | CITY | yes     | 50  |
      | RTD       | 2026-06-01 01:05 | FAR  | yes     | 45  |
      | RTD       | 2026-06-01 01:10 | HILL | no      | 21  |
      | RTPD      | 2026-06-01 01:00 | HILL | yes     | 22  |
      | RTPD      | 2026-06-01 01:00 | CITY | yes     | 52  |
      | RTPD      | 2026-06-01 01:00 | FAR  | yes     | 47  |
    And the rt schedules
      | rt_market | interval_start   | resource | binding | online | mw  |
      | RTD       | 2026-06-01 01:00 | HYDRO    | yes     | yes    | 110 |
      | RTD       | 2026-06-01 01:05 | HYDRO    | yes     | yes    | 120 |
      | RTD       | 2026-06-01 01:05 | PEAKER   | yes     | no     | 0   |
      | RTD       | 2026-06-01 01:05 | SALE     | yes     | yes    | 15  |
      | RTD       | 2026-06-01 01:05 | REMOTE   | yes     | yes    | 30  |
      | RTD       | 2026-06-01 01:10 | HYDRO    | no      | yes    | 99  |
      | RTPD      | 2026-06-01 01:00 | HYDRO    | yes     | yes    | 115 |
    And the rt line flows
      | rt_market | interval_start   | branch | mw  |
      | RTD       | 2026-06-01 01:05 | ONE    | 120 |
      | RTD       | 2026-06-01 01:05 | OUT    | 0   |
      | RTD       | 2026-06-01 01:05 | TIE    | 30  |
    And the rt balances
      | rt_market | interval_start   | baa | demand | conformance |
      | RTD       | 2026-06-01 01:05 | A   | 130    | 5           |

  @EIM20-BRQ-001
  Scenario: It opens on one interval, the latest that RTD has bound
    When BAA entity A opens one_line_diagram
    Then the filter run is set to 2026-06-01
    And the filter rt_market is set to RTD
    And the filter horizon is set to Interval
    And the filter interval_start offers 2026-06-01 01:00, 2026-06-01 01:05
    And the filter interval_start is set to 2026-06-01 01:05
    And on the page, ".drawing .reading" reads 50.00 $/MWh; 20.00 $/MWh
    And on the page, ".drawing .load" reads 135
    When BAA entity A opens one_line_diagram?horizon=Full&rt_market=RTD
    Then the page shows "2026-06-01 01:05, the latest of 2 intervals"
    And the page's one_line_units includes
      | interval_start   | resource | mw  |
      | 2026-06-01 01:00 | HYDRO    | 110 |
      | 2026-06-01 01:05 | HYDRO    | 120 |

  @EIM20-BRQ-006 @EIM20-BRQ-008 @EIM20-BRQ-010
  Scenario Outline: Every generator has its MW, and nothing stands in the corner or by a breaker
    When BAA entity A opens one_line_diagram?rt_market=<market>
    Then on the page, ".drawing .generator:has(.machine) text" reads <generators>
    And on the page, ".drawing .branch:has(.breaker.open) title" reads OUT, HILL to CITY, rating 120 MW; SPARE, HILL to CITY, rating 120 MW
    And on the page, ".drawing .branch:has(.breaker) text" reads <by_branches>
    And on the page, ".drawing text:not(.bus text, .branch text)" reads nothing
    And the page does not show "XX"
    And the page does not show "..."
    And the page does not show "…"

    Examples:
      | market | generators                      | by_branches      |
      | RTD    | 0.0 MW; PEAKER; 120.0 MW; HYDRO | 120; 30; Bus FAR |
      | RTPD   | 115.0 MW; HYDRO                 | Bus FAR          |

  @EIM20-BRQ-008 @EIM20-BRQ-010
  Scenario: A BAA sees its own buses and units, and the ISO all of them
    When BAA entity B opens one_line_diagram
    Then on the page, ".drawing text" reads 30; Bus CITY; 30.0 MW; REMOTE; Bus FAR; 45.00 $/MWh
    When the ISO operator opens one_line_diagram
    Then on the page, ".drawing .bus-name" reads Bus CITY; Bus FAR; Bus HILL
    And on the page, ".drawing .taker" reads 15.0 MW SALE
    And on the page, ".drawing .off" reads 0.0 MW PEAKER
    And on the page, ".drawing .full .flow" reads 120
    And SC HYDRO is refused one_line_diagram
    And the public is refused one_line_branches
    When BAA entity B opens one_line_diagram?baa=A
    Then the page shows "There are no buses to draw."
