Feature: Flexible ramp awards and resource prices on CMRI

  Background:
    Given the nodes
      | node | baa | typical_load |
      | N1   | A   | 100          |
      | N2   | A   | 300          |
    And the interties
      | tie | scheduling_point |
      | T   | N2               |
    And the resources
      | resource | sc    | baa | node | tie | resource_type |
      | GAS      | ALDER | A   | N1   |     | generator     |
      | FIXED    | ALDER | A   | N1   |     | generator     |
      | SPREAD   | ALDER | A   |      |     | generator     |
      | IMPORT   | BIRCH | A   | N2   | T   | import_15min  |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | binding | mw  | price |
      | RTD       | GAS      | up        | 2026-06-01 00:15 | yes     | 0.5 | 6     |
      | RTD       | GAS      | down      | 2026-06-01 00:15 | yes     | 0   | 3     |
      | RTD       | GAS      | up        | 2026-06-01 00:20 | no      | 99  | 99    |
      | RTPD      | GAS      | down      | 2026-06-01 00:15 | yes     | 12  | 2     |
      | RTPD      | IMPORT   | up        | 2026-06-01 00:15 | yes     | 30  | 1     |

  @FRPDY-BRQ111C @FRPDY-BRQ138B
  Scenario: A scheduling coordinator gets its own binding awards, and their corrections
    Given a correction changes the rt frp awards to
      | resource | mw |
      | IMPORT   | 25 |
    Then SC BIRCH gets flexible_ramp_awards
      | resource | mw | version   |
      | IMPORT   | 30 | original  |
      | IMPORT   | 25 | corrected |
    And the public is refused flexible_ramp_awards
    And BAA entity A is refused flexible_ramp_awards
    When SC ALDER opens flexible_ramp_awards
    Then the page's flexible_ramp_awards is
      | rt_market | resource | ramp_product | mw  | price |
      | RTD       | GAS      | FRU          | 0.5 | 6     |
      | RTPD      | GAS      | FRD          | 12  | 2     |

  @FRPDY-BRQ099
  Scenario: A resource has the price of its offer, its tie, its node or its BAA
    Given unless stated, the rt schedules have
      | rt_market | interval_start   | mw |
      | RTD       | 2026-06-01 00:15 | 50 |
    And the rt schedules
      | resource |
      | GAS      |
      | FIXED    |
      | SPREAD   |
      | IMPORT   |
    And the rt schedules
      | resource | interval_start   | binding |
      | GAS      | 2026-06-01 00:20 | no      |
    And the rt prices
      | rt_market | node | interval_start   | lmp | frump | frdmp |
      | RTD       | N1   | 2026-06-01 00:15 | 30  | 8     | 4     |
      | RTD       | N2   | 2026-06-01 00:15 | 30  | 4     | 0     |
    And the rt tie prices
      | rt_market | tie | bid_direction | interval_start   | lmp | frump | frdmp |
      | RTD       | T   | import        | 2026-06-01 00:15 | 30  | 2     | -1    |
      | RTD       | T   | export        | 2026-06-01 00:15 | 30  | 4     | -3    |
    And a correction changes the rt tie prices to
      | bid_direction | frump |
      | import        | 3     |
    # By load, the BAA has (8 + 3 * 4) / 4 = 5 and 4 / 4 = 1.
    Then SC ALDER gets flexible_ramp_resource_prices
      | resource | priced_at | frump | frdmp |
      | GAS      | N1        | 6     | 3     |
      | FIXED    | N1        | 8     | 4     |
      | SPREAD   | A         | 5     | 1     |
    And SC BIRCH gets flexible_ramp_resource_prices
      | resource | priced_at | frump | frdmp | version   |
      | IMPORT   | T         | 2     | -1    | original  |
      | IMPORT   | T         | 3     | -1    | corrected |
    And the public is refused flexible_ramp_resource_prices

  @FRPDY-BRQ099
  Scenario: Without an offer, a resource has the price of the BAA that it balances in, with the congestion where it is
    Given the nodes
      | node | baa | typical_load |
      | N3   | B   | 50           |
    And the resources
      | resource | sc    | baa | node |
      | PSEUDO   | CEDAR | B   | N1   |
      | LOOSE    | CEDAR | A   |      |
    And the aggregates
      | aggregate | node | weight |
      | A         | N1   | 1      |
    And unless stated, the rt schedules have
      | rt_market | interval_start   | mw |
      | RTD       | 2026-06-01 00:15 | 50 |
    And the rt schedules
      | resource |
      | PSEUDO   |
      | LOOSE    |
    And the rt prices
      | rt_market | node | interval_start   | lmp | frump | frump_congestion | frdmp |
      | RTD       | N1   | 2026-06-01 00:15 | 30  | 8     | 4                | 1     |
      | RTD       | N2   | 2026-06-01 00:15 | 30  | 4     | 0                | 1     |
      | RTD       | N3   | 2026-06-01 00:15 | 30  | 17    | 0                | 3     |
    And unless stated, the rt frp results have
      | rt_market | interval_start   | standing | requirement | awarded | surplus |
      | RTD       | 2026-06-01 00:15 | passed   | 10          | 10      | 0       |
    And the rt frp results
      | baa | direction | area_price | transfer_price |
      | A   | up        | 4          | 0              |
      | B   | up        | 4          | 13             |
      | A   | down      | 1          | 0              |
      | B   | down      | 1          | 2              |
    # PSEUDO: 4 + 13 + N1's 4, and 1 + 2. LOOSE is spread by load, whatever the aggregate A weighs: 4 + 4 / 4.
    Then SC CEDAR gets flexible_ramp_resource_prices
      | resource | frump | frdmp |
      | PSEUDO   | 21    | 3     |
      | LOOSE    | 5     | 1     |

  @FRPDY-BRQ099 @FRPDY-BRQ138B
  Scenario: Neither is served after 39 months
    Given the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTD       | GAS      | 2026-06-01 00:15 | 50 |
    And the clock advances to 2029-09-01 08:00
    Then SC ALDER gets no rows of flexible_ramp_awards
    And SC ALDER gets no rows of flexible_ramp_resource_prices
