@DAME-BRQ-11420
Feature: FERC gets the congestion in IR and RC prices by BAA

  Background:
    Given the baas
      | baa | demand_hub |
      | A   | A_HUB      |
      | B   | B_HUB      |
      | C   | C_HUB      |
      | D   | D_HUB      |
    And the nodes
      | node | baa |
      | N1   | A   |
    And the ifm congestion by baa
      | node | owner | hour | irump | irdmp |
      | N1   | B     | 1    | -4    | 1     |
    And the ruc congestion by baa
      | node | owner | hour | rcump | rcdmp |
      | N1   | C     | 1    | -3    | 3     |

  Scenario: At each node
    Then FERC gets ferc_nodal_congestion
      | node | congested_baa | irump | irdmp | rcump | rcdmp |
      | N1   | B             | -4    | 1     | 0     | 0     |
      | N1   | C             | 0     | 0     | -3    | 3     |
    And FERC gets no rows of ferc_nodal_congestion?version=corrected
    And the public is refused ferc_nodal_congestion

  Scenario: At each tie by direction, where the tie's own limits count to its scheduling point's BAA
    Given the interties
      | tie   | scheduling_point |
      | NORTH | N1               |
    And the ifm tie prices
      | tie   | bid_direction | hour | irump_tie_congestion | irdmp_tie_congestion |
      | NORTH | import        | 1    | -7                   | -2                   |
      | NORTH | export        | 1    | -2                   | -7                   |
    And the ruc tie prices
      | tie   | bid_direction | hour | rcump_tie_congestion | rcdmp_tie_congestion |
      | NORTH | import        | 1    | -9                   | -5                   |
    Then FERC gets ferc_tie_congestion
      | bid_direction | congested_baa | irump | irdmp | rcump | rcdmp |
      | import        | A             | -7    | -2    | -9    | -5    |
      | import        | B             | -4    | 1     | 0     | 0     |
      | import        | C             | 0     | 0     | -3    | 3     |
      | export        | A             | -2    | -7    | 0     | 0     |
      | export        | B             | -4    | 1     | 0     | 0     |
      | export        | C             | 0     | 0     | -3    | 3     |
    And FERC gets no rows of ferc_tie_congestion?version=corrected
    And the public is refused ferc_tie_congestion

  Scenario: At each imbalance demand hub and surplus zone
    Given the zones
      | zone | baa | zone_apnode |
      | Z    | A   | Z_APND      |
    And the ifm hub congestion
      | baa | direction | hour | owner | congestion |
      | A   | up        | 1    | A     | 0          |
      | A   | up        | 1    | B     | -2         |
    And the ifm zone congestion
      | zone | direction | hour | owner | price |
      | Z    | down      | 1    | A     | 0     |
      | Z    | down      | 1    | B     | 3     |
    Then FERC gets ferc_hub_congestion
      | apnode | product | congested_baa | congestion |
      | A_HUB  | IRU     | B             | -2         |
    And FERC gets ferc_zone_congestion
      | apnode | product | congested_baa | congestion |
      | Z_APND | IRD     | B             | 3          |
    And FERC gets no rows of ferc_hub_congestion?version=corrected
    And BAA entity A is refused ferc_hub_congestion
    And FERC gets no rows of ferc_zone_congestion?version=corrected
    And BAA entity A is refused ferc_zone_congestion
