Feature: Imbalance reserve requirements and surplus on OASIS

  Background:
    Given the baas
      | baa | demand_hub |
      | A   | A_HUB      |
    And the zones
      | zone | baa | zone_apnode |
      | Z    | A   | Z_APND      |

  @DAME-BRQ-10260
  Scenario: The trade date is binding, and the next two days are advisory and due in the evening
    Given the uncertainty requirements
      | horizon | area     | direction | interval_start   | standalone | mw  |
      | DAM     | A        | up        | 2026-06-01 00:00 | 120        | 100 |
      | DAM     | A        | down      | 2026-06-01 00:00 | 90         | 80  |
      | DAM     | A        | up        | 2026-06-02 00:00 | 130        | 110 |
      | DAM     | A        | up        | 2026-06-03 00:00 | 140        | 115 |
      | DAM     | DAM_AREA | up        | 2026-06-01 00:00 | 300        | 300 |
      | RTPD    | A        | up        | 2026-06-01 00:15 | 30         | 30  |
    And the ir requirements
      | baa | direction | mw |
      | A   | down      | 85 |
    And the ifm hub prices
      | baa | direction | surplus |
      | A   | up        | 12      |
      | A   | down      | 0       |
    And a correction changes the ifm hub prices to
      | baa | direction | surplus |
      | A   | up        | 14      |
    Then the public gets ir_requirements_and_surplus
      | OPR_DT     | APNODE | PRODUCT | DAYS_AHEAD | STATUS   | DUE_BY           | REQUIREMENT_MW | SURPLUS_MW | VERSION   |
      | 2026-06-01 | A_HUB  | IRU     | 1          | binding  |                  | 100            | 12         | original  |
      | 2026-06-01 | A_HUB  | IRU     | 1          | binding  |                  | 100            | 14         | corrected |
      | 2026-06-01 | A_HUB  | IRD     | 1          | binding  |                  | 85             | 0          | original  |
      | 2026-06-02 | A_HUB  | IRU     | 2          | advisory | 2026-05-31 18:00 | 110            |            | original  |
      | 2026-06-03 | A_HUB  | IRU     | 3          | advisory | 2026-05-31 19:00 | 115            |            | original  |

  @DAME-BRQ-10260 @DAME-BRQ-10260A
  Scenario: A market that clears three days has a surplus on the advisory days too
    Given a day of 49 hours
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 80  |
    And the ifm hub prices
      | baa | direction | hour | surplus |
      | A   | up        | 25   | 6       |
    And the ifm zone prices
      | zone | direction | hour | surplus |
      | Z    | down      | 24   | 5       |
      | Z    | up        | 25   | 6       |
      | Z    | up        | 49   | 7       |
    And a correction changes the ifm zone prices to
      | zone | direction | surplus |
      | Z    | down      | 4       |
    Then the public gets ir_zone_surplus
      | OPR_DT     | OPR_HR | BAA_ID | APNODE | PRODUCT | DAYS_AHEAD | STATUS   | DUE_BY           | SURPLUS_MW | VERSION   |
      | 2026-06-01 | 24     | A      | Z_APND | IRD     | 1          | binding  |                  | 5          | original  |
      | 2026-06-01 | 24     | A      | Z_APND | IRD     | 1          | binding  |                  | 4          | corrected |
      | 2026-06-02 | 1      | A      | Z_APND | IRU     | 2          | advisory | 2026-05-31 18:00 | 6          | original  |
      | 2026-06-03 | 1      | A      | Z_APND | IRU     | 3          | advisory | 2026-05-31 19:00 | 7          | original  |
    And the public gets ir_requirements_and_surplus?OPR_DT=2026-06-02&OPR_HR=1&PRODUCT=IRU
      | STATUS   | REQUIREMENT_MW | SURPLUS_MW |
      | advisory | 100            | 6          |
