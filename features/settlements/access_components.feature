Feature: Components 1 and 2 of the EDAM access charge

  Rule: EIBPR's Appendices A.1 and A.2, whose whole dollars are these amounts rounded

    Background:
      Given the wac locations
        | location | converts_on | exports | edam_exports |
        | L1       | 2026-05-01  | 1296    | 420          |
        | L2       | 2026-05-01  | 19780   | 6364         |
      And the wac history
        | location | calendar_year | revenue  |
        | L1       | 2023          | 11000000 |
        | L1       | 2024          | 11175000 |
        | L1       | 2025          | 11350000 |
        | L2       | 2023          | 2250000  |
        | L2       | 2024          | 2250000  |
        | L2       | 2025          | 2250000  |
      And the entitlements
        | location | pto  | mw   |
        | L1       | PTO1 | 720  |
        | L1       | PTO2 | 180  |
        | L1       | PTO3 | 300  |
        | L2       | PTO1 | 1950 |
        | L2       | PTO2 | 8750 |
        | L2       | PTO3 | 6500 |

    @EIBPR-BRQ-160 @EIBPR-BRQ-162 @EIBPR-BRQ-163 @EIBPR-BRQ-164 @EIBPR-BRQ-165 @EIBPR-BRQ-166
    Scenario: Appendix A.1
      Then location_component_1 includes
        | location | footprint | recoverable |
        | L1       | after     | 3621527.78  |
        | L2       | after     | 723913.04   |
      And component_1_limit includes
        | footprint | limit      | before_limit |
        | after     | 4321275.38 | 4345440.82   |
      And entitled_component_1 includes
        | location | pto  | footprint | share      | reduction |
        | L1       | PTO1 | after     | 2172916.67 | 12083.81  |
        | L1       | PTO2 | after     | 543229.17  | 3020.95   |
        | L1       | PTO3 | after     | 905381.94  | 5034.92   |
        | L2       | PTO1 | after     | 82071.54   | 456.41    |
        | L2       | PTO2 | after     | 368269.72  | 2047.99   |
        | L2       | PTO3 | after     | 273571.79  | 1521.36   |
      And pto_component_1 is
        | pto  | existing | total      |
        | PTO1 | 0        | 2242447.99 |
        | PTO2 | 0        | 906429.95  |
        | PTO3 | 0        | 1172397.45 |
      And assessed_component_1 is
        | total      |
        | 4321275.38 |

    @EIBPR-BRQ-182 @EIBPR-BRQ-183
    Scenario: Appendix A.2
      Given the transmission owners
        | pto  | trr      |
        | PTO1 | 7212500  |
        | PTO2 | 12982500 |
        | PTO3 | 8655000  |
      And unless stated, the new transmission have
        | cause           | available_on |
        | contract_expiry | 2026-12-01   |
      And the new transmission
        | pto  | docket | annual_amount |
        | PTO1 | AT_L1  | 4250000       |
        | PTO2 | AT_L1  | 2750000       |
        | PTO1 | AT_L2  | 8031250       |
        | PTO2 | AT_L2  | 20312500      |
        | PTO3 | AT_L2  | 3545000       |
      Then proxy_baseline_ratio is 0.4653
      And contract_component_2 is
        | pto  | docket | value      |
        | PTO1 | AT_L1  | 1321373.16 |
        | PTO2 | AT_L1  | 192003.26  |
        | PTO1 | AT_L2  | 2497006.64 |
        | PTO2 | AT_L2  | 1418205.91 |
        | PTO3 | AT_L2  | 480202.08  |

  Rule: Component 1 changes when a BAA joins or leaves

    Background:
      Given the wac history
        | location | calendar_year | revenue |
        | OLD      | 2023          | 1000    |
        | OLD      | 2024          | 1000    |
        | OLD      | 2025          | 1000    |
        | NEW      | 2024          | 9000    |
        | NEW      | 2025          | 200     |
        | NEW      | 2026          | 300     |
        | NEW      | 2027          | 700     |
        | NEW      | 2028          | 9000    |
      And the entitlements
        | location | pto | mw |
        | OLD      | P1  | 5  |
        | NEW      | P1  | 10 |
        | NEW      | P2  | 30 |

    @EIBPR-BRQ-160 @EIBPR-BRQ-161 @EIBPR-BRQ-162 @EIBPR-BRQ-164 @EIBPR-BRQ-165 @EIBPR-BRQ-166
    Scenario Outline: The increment is added to what stood before, within the limit
      Given the trade date is 2028-02-01
      And the wac locations
        | location | converts_on | reverts_on | converts_fully | exports | edam_exports | projected_wac |
        | OLD      | 2026-05-01  | <leaves>   | yes            | 100     | 0            | <projected>   |
        | NEW      | 2028-04-01  |            | no             | 200     | 50           |               |
      # OLD gives all its 1000, and NEW a quarter of 400.
      # The limit is (projected + 400) / 3 with OLD alone, half of that sum with both, and a sixth with NEW alone.
      Then pto_component_1 includes
        | pto | existing   | increment   |
        | P1  | <existing> | <increment> |
      And assessed_component_1 is
        | increment       | total       |
        | <iso_increment> | <iso_total> |

      Examples:
        | leaves     | projected | existing | increment | iso_increment | iso_total |
        |            | 5600      | 1000     | 25        | 100           | 1100      |
        |            | 2000      | 800      | 225       | 300           | 1100      |
        | 2029-01-01 | 5600      | 1025     | -1000     | -1000         | 100       |

    @EIBPR-BRQ-164 @EIBPR-BRQ-166 @EIBPR-BRQ-167
    Scenario Outline: What stood before a BAA joins is what was assessed without it, and holds until it does
      Given the trade date is <date>
      And the wac history
        | location | calendar_year | revenue |
        | NEW      | 2023          | 400     |
      And the wac locations
        | location | converts_on | converts_fully | exports | edam_exports |
        | OLD      | 2026-05-01  | yes            | 100     | 0            |
        | NEW      | 2028-04-01  | no             | 700     | 700          |
      # At go-live NEW averaged 3200, so the limit was (1000 + 3200) / 8. Once it converts, P1 has 1000 + 400 / 4.
      Then pto_component_1 includes
        | pto | existing | total |
        | P1  | 525      | 1100  |
      And projected_revenue includes
        | pto | component_1 |
        | P1  | <next year> |

      Examples:
        | date       | next year |
        | 2027-10-01 | 525       |
        | 2028-01-15 | 1100      |

    @EIBPR-BRQ-160
    Scenario: A change that lies beyond next year is not assessed yet
      Given the trade date is 2027-06-01
      And the wac locations
        | location | converts_on | reverts_on | converts_fully | exports | projected_wac |
        | OLD      | 2026-05-01  | 2029-01-01 | yes            | 100     | 5000          |
        | NEW      | 2028-04-01  |            | yes            | 100     |               |
      # NEW's 400 is added, and OLD's 1000 is not yet taken away.
      Then assessed_component_1 is
        | increment | total |
        | 400       | 1400  |

    @EIBPR-BRQ-161
    Scenario: A conversion that is far off does not need the years that are still to come
      Given the wac locations
        | location | converts_on | exports |
        | OLD      | 2029-03-01  | 100     |
      Then location_has_three_years finds nothing
      And average_wac is
        | location | value |
        | OLD      | 1000  |

    @EIBPR-BRQ-161
    Scenario: A location needs all three years
      Given the wac locations
        | location | converts_on | exports |
        | OLD      | 2027-01-01  | 100     |
      When location_has_three_years is checked
      Then it fails with "revenue of OLD in each of the three years"

    Scenario: A location that converts needs an owner
      Given the wac locations
        | location | converts_on | exports |
        | STRAY    | 2027-01-01  | 100     |
      When location_has_an_owner is checked
      Then it fails with "No PTO holds STRAY"

    Scenario: Exports to EDAM cannot exceed all exports
      Given the wac locations
        | location | exports | edam_exports |
        | OLD      | 100     | 101          |
      When edam_exports_are_exports is checked
      Then it fails with "which must include them"

  Rule: Component 2 builds up year by year

    Background:
      Given the trade date is 2027-12-31
      And the transmission owners
        | pto | trr  |
        | P1  | 4000 |
      And the wac locations
        | location | exports | location_trr |
        | OLD      | 100     | 2000         |
      And the average wac
        | location | value |
        | OLD      | 1000  |
      And unless stated, the new transmission have
        | pto | annual_amount | available_on |
        | P1  | 400           | 2027-01-01   |

    @EIBPR-BRQ-182 @EIBPR-BRQ-183 @EIBPR-BRQ-184 @EIBPR-BRQ-185
    Scenario: What is new this year is added for next year, with a true-up for the time between
      Given the pto revenue
        | pto | component_1 | component_2 |
        | P1  | 500         | 70          |
      And the access receipts
        | pto | day        | received |
        | P1  | 2027-06-30 | 570      |
      And the new transmission
        | docket   | cause           | available_on | old_location | qualifies |
        | EXPIRED  | contract_expiry | 2027-01-01   |              | yes       |
        | EARLY    | contract_expiry | 2026-05-01   |              | yes       |
        | INLAND   | contract_expiry | 2027-01-01   |              | no        |
        | REBUILT  | upgrade         | 2027-10-20   | OLD          | yes       |
        | BUILT    | upgrade         | 2027-01-01   |              | yes       |
        | COUNTED  | upgrade         | 2026-09-01   |              | yes       |
        | HISTORIC | upgrade         | 2026-05-01   |              | yes       |
        | REFUSED  | upgrade         | 2027-01-01   |              | no        |
      # The contract has 500 / 4000, the old location 1000 / 2000 and the BAA 1000 / 4000.
      Then contract_component_2 is
        | docket  | value |
        | EXPIRED | 50    |
      And upgrade_component_2 is
        | docket  | value |
        | REBUILT | 200   |
        | BUILT   | 100   |
        | COUNTED | 100   |
      # 70 + 50 + 200 + 100. REBUILT served 73 days of 365, so the true-up is 50 + 40 + 100.
      And projected_revenue is
        | component_1 | component_2 | true_up | total   |
        | 500         | 420         | 190.00  | 1110.00 |

    @EIBPR-BRQ-185
    Scenario: A filing that has taken effect is not added again, but the days before it are made up
      Given the new transmission
        | docket  | cause   |
        | IN      | upgrade |
        | PENDING | upgrade |
      And the component 2 steps
        | pto | change  | amount | first_day  |
        | P1  | IN      | 100    | 2027-03-15 |
        | P1  | PENDING | 100    | 2028-01-01 |
      # IN served for 73 days of 365 before it was charged for.
      Then component_2_additions is
        | docket  | increment | interim |
        | IN      | 0         | 20      |
        | PENDING | 100       | 100     |
      And projected_revenue is
        | component_2 |
        | 100         |

    @EIBPR-BRQ-185
    Scenario: In the first year even an attested filing waits for the second
      Given dame_go_live is 2027-01-01
      And the new transmission
        | docket | cause   | available_on |
        | EARLY  | upgrade | 2027-10-20   |
      And the component 2 steps
        | pto | change | amount | first_day  |
        | P1  | EARLY  | 100    | 2027-11-01 |
        | P1  | OTHER  | 7      | 2027-12-01 |
      Then component_2_additions is
        | docket | increment | interim |
        | EARLY  | 100       | 20      |
      And projected_revenue is
        | component_2 |
        | 107         |

    @EIBPR-BRQ-183
    Scenario: An upgrade without any WAC revenue to go by is reported
      Given no wac locations
      And no average wac
      And the new transmission
        | docket | cause   |
        | LINE   | upgrade |
      Then upgrade_has_a_baseline finds
        | docket | message          |
        | LINE   | recovers nothing |

    Scenario: An upgrade at an old location needs that location's TRR
      Given the new transmission
        | docket | cause   | old_location |
        | LOST   | upgrade | ELSEWHERE    |
      When new_transmission_has_a_trr is checked
      Then it fails with "LOST needs P1 in transmission_owners"
