Feature: Awards by BAA on OASIS

  Background:
    Given the ifm hub prices
      | baa | direction | awarded | capacity |
      | A   | up        | 100     | 5        |
      | B   | up        | 40      | 5        |
      | A   | down      | 70      | 2        |
      | B   | down      | 20      | 3        |
    And a correction changes the ifm hub prices to
      | baa | direction | awarded |
      | B   | up        | 45      |

  @DAME-BRQ-10240
  Scenario: A BAA's RCU includes its proxy awards
    Given the ruc balance
      | baa | rcu | rcd | proxy_rcu |
      | A   | 60  | 10  | 25        |
    Then the public gets baa_capacity_awards
      | BAA_ID | PRODUCT | MW  | PROXY_MW | VERSION   |
      | A      | IRU     | 100 |          | original  |
      | A      | IRD     | 70  |          | original  |
      | A      | RCU     | 85  | 25       | original  |
      | A      | RCD     | 10  |          | original  |
      | B      | IRU     | 40  |          | original  |
      | B      | IRU     | 45  |          | corrected |
      | B      | IRD     | 20  |          | original  |

  @DAME-BRQ-10180
  Scenario: The whole area has a shadow price only while its BAAs share one
    Then the public gets ir_constraint_results
      | BAA_GRP_ID | PRODUCT | MW  | PRC | VERSION   |
      | A          | IRU     | 100 | 5   | original  |
      | B          | IRU     | 40  | 5   | original  |
      | B          | IRU     | 45  | 5   | corrected |
      | DAM_AREA   | IRU     | 140 | 5   | original  |
      | DAM_AREA   | IRU     | 145 | 5   | corrected |
      | A          | IRD     | 70  | 2   | original  |
      | B          | IRD     | 20  | 3   | original  |
      | DAM_AREA   | IRD     | 90  |     | original  |
