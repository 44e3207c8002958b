Feature: Day-ahead transfers and their revenue

  Background:
    Given the baas
      | baa  | entity_sc |
      | CISO | OPERATOR  |
      | EAST | UTILITY   |
    And unless stated, the resources have
      | pmax |
      | 200  |
    And the resources
      | resource | resource_type | baa  | sc    |
      | HOMES    | load          | CISO | NORTH |
      | MILL     | load          | CISO | SOUTH |
      | SALE     | export_hourly | CISO | SOUTH |
      | FARMS    | load          | EAST | RURAL |
    And the da schedules
      | resource | mw | lmp |
      | HOMES    | 60 | 0   |
      | MILL     | 50 | 0   |
      | SALE     | 20 | 0   |
      | FARMS    | 10 | 0   |
    # Net of rights, metered demand is 60 to 20, and measured demand 60 to 40.
    And the balanced rights
      | resource | mw |
      | MILL     | 30 |
    And unless stated, the transfer paths have
      | from_baa | to_baa |
      | EAST     | CISO   |
    And unless stated, the da transfers have
      | from_price | to_price | rc_from_price | rc_to_price |
      | 30         | 40       | 3             | 7           |
    And unless stated, the da transfers have
      | iru_from_price | iru_to_price | ird_from_price | ird_to_price |
      | 5              | 8            | 6              | 2            |

  Rule: A path of the two BAAs

    Background:
      Given the transfer paths
        | path |
        | LINK |
      And the da transfers
        | path | mw  | iru | ird | rc |
        | LINK | 100 | 20  | -10 | 30 |

    @EIBPR-BRQ-011
    Scenario: Each transfer resource maps to the SC of the BAA at the other end
      Then transfer_sc_mapping is
        | baa  | tie_direction | own_sc  | mapped_sc |
        | CISO | import        | CISO    | UTILITY   |
        | CISO | export        | CISO    | UTILITY   |
        | EAST | import        | UTILITY | CISO      |
        | EAST | export        | UTILITY | CISO      |

    @EIBPR-BRQ-011 @EIBPR-BRQ-012A @EIBPR-BRQ-012B @EIBPR-BRQ-012D @EIBPR-BRQ-012F
    Scenario: Each end settles at its own price, and the difference is transfer revenue
      Then transfer_settlement is
        | baa  | transfer_product | resource_sc | mapped_sc | quantity | price | amount | on_rights | advisory |
        | CISO | energy           | CISO        | UTILITY   | 100      | 40    | 4000   | 0         | true     |
        | EAST | energy           | UTILITY     | CISO      | -100     | 30    | -3000  | 0         | true     |
        | CISO | IRU              | CISO        | UTILITY   | 20       | 8     | 160    | 0         | false    |
        | EAST | IRU              | UTILITY     | CISO      | -20      | 5     | -100   | 0         | false    |
        | CISO | IRD              | CISO        | UTILITY   | -10      | 2     | -20    | 0         | false    |
        | EAST | IRD              | UTILITY     | CISO      | 10       | 6     | 60     | 0         | false    |
        | CISO | RC               | CISO        | UTILITY   | 30       | 7     | 210    | 0         | true     |
        | EAST | RC               | UTILITY     | CISO      | -30      | 3     | -90    | 0         | true     |
      And transfer_revenue_halves includes
        | transfer_product | revenue | to_holder | to_area |
        | energy           | 500     | 0         | 500     |
        | IRU              | 30      | 0         | 30      |
        | IRD              | 20      | 0         | 20      |
        | RC               | 60      | 0         | 60      |

    @EIBPR-BRQ-012E @EIBPR-BRQ-012G
    Scenario: The ISO's capacity transfers go by metered demand net of rights
      Then capacity_transfer_allocation is
        | party   | transfer_product | baa_amount | amount |
        | NORTH   | IRU              | 160        | 120    |
        | SOUTH   | IRU              | 160        | 40     |
        | UTILITY | IRU              | -100       | -100   |
        | NORTH   | IRD              | -20        | -15    |
        | SOUTH   | IRD              | -20        | -5     |
        | UTILITY | IRD              | 60         | 60     |
        | NORTH   | RC               | 210        | 157.50 |
        | SOUTH   | RC               | 210        | 52.50  |
        | UTILITY | RC               | -90        | -90    |

    @EIBPR-BRQ-124A @EIBPR-BRQ-124B @EIBPR-BRQ-124C
    Scenario: The ISO's half of the revenue goes by measured demand net of rights
      Then da_transfer_revenue is
        | party   | transfer_product | amount |
        | NORTH   | energy           | -300   |
        | SOUTH   | energy           | -200   |
        | UTILITY | energy           | -500   |
        | NORTH   | IRU              | -18    |
        | SOUTH   | IRU              | -12    |
        | UTILITY | IRU              | -30    |
        | NORTH   | IRD              | -12    |
        | SOUTH   | IRD              | -8     |
        | UTILITY | IRD              | -20    |
        | NORTH   | RC               | -36    |
        | SOUTH   | RC               | -24    |
        | UTILITY | RC               | -60    |

  Rule: A customer's path

    @EIBPR-BRQ-012B @EIBPR-BRQ-012C @EIBPR-BRQ-124A
    Scenario: Scheduled rights stay out of the allocation, and earn their share of the ISO's half
      Given the transfer paths
        | path | customer | released |
        | LINK | HOLDER   | no       |
      And the da transfers
        | path | mw  | rights_mw |
        | LINK | 100 | 20        |
      Then transfer_settlement is
        | baa  | resource_sc | amount | on_rights |
        | CISO | HOLDER      | 4000   | 800       |
        | EAST | HOLDER      | -3000  | -600      |
      And advisory_energy_transfer_allocation is
        | party   | amount | advisory |
        | NORTH   | 2400   | true     |
        | SOUTH   | 800    | true     |
        | UTILITY | -2400  | true     |
      # A fifth of 500, and the other 400 by 60 to 40.
      And da_transfer_revenue is
        | party   | as_holder | as_demand | amount |
        | HOLDER  | 100       | 0         | -100   |
        | NORTH   | 0         | 240       | -240   |
        | SOUTH   | 0         | 160       | -160   |
        | UTILITY | 0         | 500       | -500   |

    @EIBPR-BRQ-012A @EIBPR-BRQ-012C @EIBPR-BRQ-012E @EIBPR-BRQ-012G
    Scenario: Rights count only up to the schedule, and then leave nothing to allocate
      Given the transfer paths
        | path | customer | released |
        | LINK | HOLDER   | no       |
      And the da transfers
        | path | mw  | rights_mw |
        | LINK | -10 | -15       |
      Then transfer_settlement includes
        | baa  | amount | on_rights |
        | CISO | -400   | -400      |
      And advisory_energy_transfer_allocation is empty
      And capacity_transfer_allocation is empty

    @EIBPR-BRQ-012A @EIBPR-BRQ-124A
    Scenario: Rights that run against the transfer earn none of its revenue
      Given the transfer paths
        | path | customer | released |
        | LINK | HOLDER   | no       |
      And the da transfers
        | path | mw  | rights_mw |
        | LINK | 100 | -20       |
      Then transfer_revenue_halves is
        | baa  | to_holder | to_area |
        | CISO | 0         | 500     |
        | EAST | 0         | 500     |

    @EIBPR-BRQ-012B @EIBPR-BRQ-124A
    Scenario: On a released path, only what is not self-scheduled is Pathway 2
      Given the transfer paths
        | path | customer |
        | LINK | HOLDER   |
      And the da transfers
        | path | mw  | rights_mw |
        | LINK | 100 | 20        |
      # 80 MW earn 400 at each end. The other 20 MW earn 100 at each, which only the ISO passes on.
      Then da_transfer_revenue is
        | baa  | party   | amount |
        | CISO | HOLDER  | -500   |
        | EAST | HOLDER  | -400   |
        | EAST | UTILITY | -100   |

    @EIBPR-BRQ-124A @EIBPR-BRQ-124B @EIBPR-BRQ-124C
    Scenario: A right that is released before nine earns all of its revenue
      Given the transfer paths
        | path  | customer | released |
        | EARLY | HOLDER   | yes      |
        | LATE  | HOLDER   | yes      |
        | USUAL | HOLDER   | yes      |
        | KEPT  | HOLDER   | no       |
        | LINK  |          | yes      |
      And the transfer releases
        | path  | released_at      |
        | EARLY | 2026-05-31 08:59 |
        | LATE  | 2026-05-31 09:00 |
      And the da transfers
        | path  | mw  | iru | ird | rc |
        | EARLY | 100 | 20  | -10 | 30 |
      Then is_pathway_2 is
        | path  | value |
        | EARLY | true  |
        | LATE  | false |
        | USUAL | true  |
        | KEPT  | false |
        | LINK  | false |
      And da_transfer_revenue is
        | baa  | party  | transfer_product | amount |
        | CISO | HOLDER | energy           | -500   |
        | EAST | HOLDER | energy           | -500   |
        | CISO | HOLDER | IRU              | -30    |
        | EAST | HOLDER | IRU              | -30    |
        | CISO | HOLDER | IRD              | -20    |
        | EAST | HOLDER | IRD              | -20    |
        | CISO | HOLDER | RC               | -60    |
        | EAST | HOLDER | RC               | -60    |

    @EIBPR-BRQ-124A @EIBPR-BRQ-124B @EIBPR-BRQ-124C
    Scenario Outline: Nine is by the clock, also on the day that it changes
      Given the trade date is <trade date>
      And the transfer paths
        | path  | customer |
        | EARLY | HOLDER   |
        | LATE  | HOLDER   |
      And the transfer releases
        | path  | released_at     |
        | EARLY | <closing> 08:59 |
        | LATE  | <closing> 09:00 |
      Then is_pathway_2 is
        | path  | value |
        | EARLY | true  |
        | LATE  | false |

      Examples:
        | closing    | trade date |
        | 2026-11-01 | 2026-11-02 |
        | 2027-03-14 | 2027-03-15 |

  Scenario: The reliability capacity books close
    Given the resources
      | resource | baa  | sc    |
      | HYDRO    | EAST | RIVER |
    And the transfer paths
      | path |
      | LINK |
    And the da transfers
      | path | rc |
      | LINK | 30 |
    And the da awards
      | resource | product | mw | price |
      | HYDRO    | RCU     | 30 | 3     |
    # EAST's demand pays HYDRO's 90 and its entity gets 90 for the export. CISO pays 210, and 120 is revenue.
    Then capacity_tier_2 is
      | party | amount |
      | RURAL | 90     |
    And the trial balance includes
      | residue |
      | 0       |
