Feature: Each BAA's balance, and transfers between BAAs
  CHEAP sells in A at 20 $/MWh and DEAR in B at 50. Each BAA has 100 MW of load.

  Background:
    Given the nodes
      | node | baa |
      | WEST | A   |
      | EAST | B   |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | EAST | 300  |
      | A_LOAD   | load          | WEST | 100  |
      | B_LOAD   | load          | EAST | 100  |
    And the energy bids
      | resource | to_mw | price |
      | CHEAP    | 300   | 20    |
      | DEAR     | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | A_LOAD   | 100 |
      | B_LOAD   | 100 |

  Scenario: Without a path, each BAA serves itself at its own price
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | CHEAP    | 100 | 20  |
      | DEAR     | 100 | 50  |

  Scenario: A full path is worth the difference in prices
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | TIE  | A        | B      | 40             |
    When the ifm stage runs
    Then ifm_transfers is
      | mw | shadow_price |
      | 40 | 30           |
    And ifm_schedules includes
      | resource | mw  | lmp |
      | CHEAP    | 140 | 20  |
      | DEAR     | 60  | 50  |

  Scenario: A path with room to spare gives both BAAs one price
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | TIE  | A        | B      | 150            |
    When the ifm stage runs
    Then ifm_transfers is
      | mw  | shadow_price |
      | 100 | 0            |
    And ifm_prices is
      | node | lmp |
      | WEST | 20  |
      | EAST | 20  |

  Scenario: A path has its own limit in reverse
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit | reverse_limit |
      | TIE  | B        | A      | 150            | 25            |
    When the ifm stage runs
    Then ifm_transfers is
      | mw  | shadow_price |
      | -25 | 30           |

  @DAME-BRQ-04350
  Scenario: A resource at another BAA's node flows from that node, and balances and is paid in its own BAA
    Given the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | EAST    | 0.1       | 30            |
    And the resources
      | resource | node | baa | pmax |
      | REMOTE   | WEST | B   | 80   |
    And the energy bids
      | resource | to_mw | price |
      | REMOTE   | 80    | 35    |
    When the ifm stage runs
    # The line holds it to 30 MW, and takes 15 off B's price.
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | REMOTE   | 30  | 35  |
      | CHEAP    | 100 | 20  |
      | DEAR     | 70  | 50  |

  Scenario: Supply that cannot be cut leaves a BAA out of balance, at a penalty
    Given the resources
      | resource | node | pmin | pmax | must_run |
      | NUCLEAR  | WEST | 130  | 150  | yes      |
    And the energy bids
      | resource | to_mw | price |
      | NUCLEAR  | 150   | 5     |
    When the ifm stage runs
    Then power_balance finds
      | baa | outcome | message  |
      | A   | relaxed | by 30 MW |
    And ifm_prices is
      | node | lmp   |
      | WEST | -6500 |
      | EAST | 50    |

  Scenario Outline: A case that no schedule can satisfy names the rules in conflict
    Given balance_penalty is unlimited
    And the resources
      | resource | node | pmin | pmax | must_run |
      | NUCLEAR  | WEST | 130  | 150  | yes      |
    And the energy bids
      | resource | to_mw | price |
      | NUCLEAR  | 150   | 5     |
    When the ifm stage runs
    Then it fails with "<words>"

    Examples:
      | words         |
      | power_balance |
      | baa=A         |
