Feature: Every scenario and pass withstands the loss of a line or of a unit
  LINE and TWIN join WEST to CITY, and PLANT hangs off CITY. In each example one limit on LINE lets WEST send 100 MW:
  with the network whole LINE takes half, and without TWIN all. If NUCLEAR's 100 MW are lost, WEST picks up
  300 / (300 + 100) of them and LINE carries (100 + 75) / 2. Only then is PLANT congested, by 3/4 as much as WEST.

  Background:
    Given the nodes
      | node  | baa | zone | typical_load |
      | WEST  | A   | Z    | 0            |
      | PLANT | A   | Z    | 0            |
      | CITY  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And the branches
      | branch | from_node |
      | TWIN   | WEST      |
      | SPUR   | PLANT     |
    And the resources
      | resource | resource_type | node  | pmax |
      | CHEAP    | generator     | WEST  | 300  |
      | NUCLEAR  | generator     | PLANT | 100  |
      | DEAR     | generator     | CITY  | 100  |
      | TOWN     | load          | CITY  | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | NUCLEAR  | 1       | 100   | 10    |
      | DEAR     | 1       | 100   | 50    |
    And the contingency branches
      | contingency | branch |
      | LOSE_TWIN   | TWIN   |
    And the contingency nodes
      | contingency | node  |
      | LOSE_PLANT  | PLANT |

  @DAME-BRQ-04235 @DAME-BRQ-04310 @DAME-BRQ-04350
  Scenario Outline: Energy is limited and priced by the shift factors of the case that binds
    Given the branches
      | branch | normal_rating | emergency_rating |
      | LINE   | <normal>      | <emergency>      |
    And the contingencies
      | contingency | enforced |
      | LOSE_TWIN   | <n_1>    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 250 |
    When the ifm stage runs
    # The limit is worth (50 - 20) / WEST's shift factor.
    Then ifm_flows includes
      | scenario | branch | contingency | flow    | shadow_price |
      | base     | LINE   | <case>      | <limit> | <worth>      |
    And ifm_shift_factors is
      | contingency | node  | shift_factor |
      | <case>      | WEST  | <west>       |
      | <case>      | PLANT | <plant>      |
      | <case>      | CITY  | 0            |
    And ifm_prices includes
      | node  | lmp   | energy | loss | congestion   | base_congestion |
      | WEST  | 20    | 50     | 0    | -30          | -30             |
      | PLANT | <lmp> | 50     | 0    | <congestion> | <congestion>    |

    Examples:
      | case       | normal | emergency | n_1 | limit | worth | west | plant | lmp  | congestion |
      | base       | 50     | 200       | yes | 50    | 60    | 0.5  | 0     | 50   | 0          |
      | LOSE_TWIN  | 200    | 100       | yes | 100   | 30    | 1    | 0     | 50   | 0          |
      | LOSE_PLANT | 200    | 87.5      | no  | 87.5  | 60    | 0.5  | 0.375 | 27.5 | -22.5      |

  @DAME-BRQ-04235 @DAME-BRQ-04350
  Scenario: A shift factor that is too small to list still counts in the price
    Given shift_factor_threshold is 0.4
    And the branches
      | branch | normal_rating | emergency_rating |
      | LINE   | 200           | 87.5             |
    And the contingencies
      | contingency | enforced |
      | LOSE_TWIN   | no       |
    And the self schedules
      | resource | mw  |
      | TOWN     | 250 |
    When the ifm stage runs
    Then ifm_shift_factors is
      | contingency | node | shift_factor |
      | LOSE_PLANT  | WEST | 0.5          |
    # PLANT's factor is 0.375, on a limit that is worth 60.
    And ifm_prices includes
      | node  | lmp  | congestion |
      | WEST  | 20   | -30        |
      | PLANT | 27.5 | -22.5      |

  @DAME-BRQ-04235 @DAME-BRQ-04310 @DAME-BRQ-04350 @DAME-BRQ-04370 @DAME-BRQ-04453
  Scenario Outline: IRU needs room on the line in the same case
    Given the branches
      | branch | normal_rating | emergency_rating |
      | LINE   | <normal>      | <emergency>      |
    And the contingencies
      | contingency | enforced |
      | LOSE_TWIN   | <n_1>    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 250 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    When the ifm stage runs
    # Each MW of IRU costs 1, and 30 for the energy that it displaces.
    Then ifm_schedules includes
      | resource | mw | lmp |
      | CHEAP    | 80 | 20  |
    And ifm_awards is
      | mw | price |
      | 20 | 1     |
    And ifm_shift_factors includes
      | scenario | contingency | node  | shift_factor |
      | IRU      | <case>      | PLANT | <plant>      |
    And ifm_flows includes
      | scenario | branch | contingency | flow    |
      | IRU      | LINE   | <case>      | <limit> |
    And ifm_prices includes
      | node  | iru_scenario_congestion | irump   | irump_capacity | irump_congestion |
      | WEST  | -30                     | 1       | 31             | -30              |
      | PLANT | <congestion>            | <irump> | 31             | <congestion>     |

    Examples:
      | case       | normal | emergency | n_1 | limit | plant | irump | congestion |
      | base       | 50     | 200       | yes | 50    | 0     | 31    | 0          |
      | LOSE_TWIN  | 200    | 100       | yes | 100   | 0     | 31    | 0          |
      | LOSE_PLANT | 200    | 87.5      | no  | 87.5  | 0.375 | 8.5   | -22.5      |

  @DAME-BRQ-04137 @DAME-BRQ-04310 @DAME-BRQ-04350 @DAME-BRQ-04380 @DAME-BRQ-04452 @DAME-BRQ-04453
  Scenario Outline: So does IRD that is held in the city for a BAA beyond WEST
    Given the branches
      | branch | normal_rating | emergency_rating |
      | LINE   | <normal>      | <emergency>      |
    And the contingencies
      | contingency | enforced |
      | LOSE_TWIN   | <n_1>    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 250 |
    And the nodes
      | node | baa | zone | typical_load |
      | FAR  | B   | Y    | 100          |
    And the zones
      | zone | baa |
      | Y    | B   |
    And the branches
      | branch | to_node |
      | LINK   | FAR     |
    And the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the capacity bids
      | resource | product | mw | price |
      | DEAR     | IRD     | 50 | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | down      | 0  |
      | B   | down      | 10 |
    When the ifm stage runs
    # Half of the reference is now on WEST's side, which halves its shift factor. IRD costs 2 at CITY, and 30 more there.
    Then ifm_schedules includes
      | resource | mw |
      | CHEAP    | 90 |
    And ifm_awards is
      | mw | price |
      | 10 | 2     |
    And ifm_flows includes
      | scenario | branch | contingency | flow    |
      | IRD      | LINE   | <case>      | <limit> |
    And ifm_hub_shift_factors includes
      | baa | direction | scenario | contingency | shift_factor |
      | B   | down      | IRD      | <case>      | <hub>        |
    And ifm_zone_shift_factors includes
      | zone | contingency | shift_factor |
      | Y    | <case>      | <hub>        |
    And ifm_prices includes
      | node | lmp | ird_scenario_congestion | irdmp | irdmp_capacity | irdmp_congestion |
      | FAR  | 20  | -15                     | 32    | 17             | 15               |

    Examples:
      | case       | normal | emergency | n_1 | limit | hub  |
      | base       | 50     | 200       | yes | 50    | 0.25 |
      | LOSE_TWIN  | 200    | 100       | yes | 100   | 0.5  |
      | LOSE_PLANT | 200    | 87.5      | no  | 87.5  | 0.25 |

  @DAME-BRQ-04235 @DAME-BRQ-05110 @DAME-BRQ-05120 @DAME-BRQ-05160 @DAME-BRQ-05170
  Scenario Outline: RUC carries the forecast under the same limits, with IRU left undeployed
    Given the branches
      | branch | normal_rating | emergency_rating |
      | LINE   | <normal>      | <emergency>      |
    And the contingencies
      | contingency | enforced |
      | LOSE_TWIN   | <n_1>    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 180 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
      | CHEAP    | RCU     | 90 | 1     |
      | DEAR     | RCU     | 90 | 9     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 15 |
    And the demand forecast
      | baa | value |
      | A   | 230   |
    When the ruc stage runs
    # The IFM takes 80 MW of CHEAP, so 20 of the missing 50 fit on the line. It is worth (9 - 1) / WEST's shift factor.
    Then ruc_awards is
      | resource | mw | price |
      | CHEAP    | 20 | 1     |
      | DEAR     | 30 | 9     |
    And ruc_flows includes
      | branch | contingency | flow    | limit   | shadow_price |
      | LINE   | <case>      | <limit> | <limit> | <worth>      |
    And ruc_prices includes
      | node  | rcump   | rcump_capacity | rcump_congestion | rcdmp    | rcdmp_capacity | rcdmp_congestion |
      | WEST  | 1       | 9              | -8               | -1       | -9             | 8                |
      | PLANT | <rcump> | 9              | -<less>          | -<rcump> | -9             | <less>           |
    And ruc_congestion_by_baa includes
      | node | owner | rcump | rcdmp |
      | WEST | A     | -8    | 8     |

    Examples:
      | case       | normal | emergency | n_1 | limit | worth | rcump | less |
      | base       | 50     | 200       | yes | 50    | 16    | 9     | 0    |
      | LOSE_TWIN  | 200    | 100       | yes | 100   | 8     | 9     | 0    |
      | LOSE_PLANT | 200    | 87.5      | no  | 87.5  | 16    | 3     | 6    |
