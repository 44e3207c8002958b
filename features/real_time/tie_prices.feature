Feature: Flexible ramp prices at scheduling points
  DYNAMIC alone can hold flexible ramp, and its tie carries 50 MW each way. Energy at the node is worth 50 $/MWh.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | EDGE | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the interties
      | tie | scheduling_point |
      | TIE | EDGE             |
    And the limited ties
      | tie_limit | tie |
      | ITC       | TIE |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ITC       | import        | 50 |
      | ITC       | export        | 50 |
    And the resources
      | resource | resource_type  | node | tie | pmax | must_run |
      | DYNAMIC  | dynamic_import | EDGE | TIE | 100  | yes      |
      | EXPORT   | export_15min   | EDGE | TIE | 200  | no       |
      | OTHER    | import_15min   | EDGE |     | 300  | no       |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | DYNAMIC  | 1       | 100   | 20    |
      | OTHER    | 1       | 300   | 50    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |

  @FRPDY-BRQ094 @FRPDY-BRQ096 @DAME-BRQ-06100 @DAME-BRQ-06120
  Scenario: A full import limit lowers an import's FRU price and an export's FRD price
    Given the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | up        | 10 |
    When RTPD runs at 00:45
    # Each MW of FRU takes the place of energy that saves 50 - 20, which is the price of the limit and of FRU.
    Then rt_tie_prices is
      | bid_direction | lmp | frump | frump_tie_congestion | frdmp | frdmp_tie_congestion |
      | import        | 20  | 0     | -30                  | 0     | 0                    |
      | export        | 20  | 30    | 0                    | -30   | -30                  |
    And rt_frp_awards is
      | resource | mw | price |
      | DYNAMIC  | 10 | 0     |
    And rt_aggregate_prices is
      | aggregate | frump | frdmp |
      | A         | 30    | 0     |
    And rt_tie_congestion_by_baa is
      | bid_direction | holder | lmp | frump | frdmp |
      | import        | A      | -30 | -30   | 0     |
      | export        | A      | -30 | 0     | -30   |

  @FRPDY-BRQ094 @FRPDY-BRQ097 @DAME-BRQ-06100 @DAME-BRQ-06120
  Scenario: A full export limit lowers an import's FRD price and an export's FRU price
    Given the rt energy bids
      | resource | segment | to_mw | price |
      | EXPORT   | 1       | 200   | 85    |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | down      | 10 |
    When RTPD runs at 00:45
    # Each MW of FRD takes the place of an export that gains 85 - 50.
    Then rt_tie_prices is
      | bid_direction | lmp | frump | frdmp |
      | import        | 85  | 0     | 0     |
      | export        | 85  | -35   | 35    |
    And rt_frp_awards is
      | resource | mw | price |
      | DYNAMIC  | 10 | 0     |
    And rt_aggregate_prices is
      | aggregate | frump | frdmp |
      | A         | 0     | 35    |

  @FRPDY-BRQ096 @FRPDY-BRQ097
  Scenario: A tie has the ramp prices of its own BAA, wherever its scheduling point lies
    Given the nodes
      | node | baa | zone | typical_load |
      | TOWN | B   | Y    | 10           |
    And the zones
      | zone | baa |
      | Y    | B   |
    And the interties
      | tie    | scheduling_point |
      | REMOTE | EDGE             |
    And the resources
      | resource | resource_type | node | baa | tie    | pmax |
      | FAR      | import_15min  | EDGE | B   | REMOTE | 50   |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | FAR      | 1       | 50    | 35    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw |
      | B   | DAM    | demand | 2026-06-01 00:00 | 10 |
    And the sufficiency overrides
      | baa | direction | passed |
      | B   | up        | no     |
      | B   | down      | no     |
    And the frp requirements
      | horizon | area | direction | mw |
      | RTPD    | B    | up        | 5  |
      | RTPD    | B    | down      | 5  |
    When RTPD runs at 00:45
    # Nothing in B can hold flexible ramp, so it is priced at the caps of its demand curves.
    Then rt_tie_prices includes
      | tie    | lmp | frump | frdmp |
      | REMOTE | 35  | 247   | 155   |
    And flexible_ramp_resource_prices includes
      | resource | frump | frdmp |
      | FAR      | 247   | 155   |
