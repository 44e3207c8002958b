Feature: Surcharges for failing the day-ahead sufficiency evaluation, and their revenue

  Background:
    Given the baas
      | baa  | entity_sc | edam_flag |
      | CISO | ISO       | yes       |
      | EAST | E         | yes       |
      | WEST | W         | yes       |
      | OUT  | O         | no        |
    And the resources
      | resource | resource_type | baa  | sc    |
      | HOMES    | load          | CISO | NORTH |
      | MILL     | load          | CISO | SOUTH |
      | SALE     | export_hourly | CISO | SOUTH |
      | TOWN     | load          | EAST | CITY  |
    And the da schedules
      | resource | mw  |
      | HOMES    | 360 |
      | MILL     | 120 |
      | SALE     | 240 |
      | TOWN     | 120 |
    And the transfer paths
      | path | from_baa | to_baa |
      | CE   | CISO     | EAST   |
      | WE   | WEST     | EAST   |
      | OE   | OUT      | EAST   |

  @EIBPR-BRQ-140 @EIBPR-BRQ-141
  Scenario: Each failed hour has the surcharge of its type, or the amount that is given
    Given a whole trade day
    And the da sufficiency
      | baa  | direction | hour | deficiency | surcharge |
      | CISO | up        | 6    | 10         |           |
      | CISO | up        | 7    | 10         |           |
      | CISO | up        | 8    | 0          |           |
      | CISO | up        | 20   | 10         | 777       |
      | CISO | up        | 21   | 2          |           |
      | CISO | down      | 7    | 10         |           |
      | OUT  | up        | 7    | 10         |           |
    # EIBPR-MSIM-303A puts the peak at 06:00 to 20:00. The prices are $100 on-peak, $50 off-peak and $25 downward.
    Then baa_surcharges is
      | baa  | hour | surcharge_type  | owed |
      | CISO | 6    | off_peak_upward | 500  |
      | CISO | 7    | on_peak_upward  | 1000 |
      | CISO | 20   | on_peak_upward  | 777  |
      | CISO | 21   | off_peak_upward | 100  |
      | CISO | 7    | downward        | 250  |

  @EIBPR-BRQ-141
  Scenario Outline: Sundays and holidays are off-peak
    Given the trade date is <date>
    And a day of 7 hours
    And the holidays
      | day        |
      | 2026-07-04 |
    Then is_on_peak includes
      | hour | value     |
      | 7    | <on_peak> |

    Examples:
      | date       | on_peak |
      | 2026-06-06 | true    |
      | 2026-06-07 | false   |
      | 2026-07-04 | false   |

  Scenario: The peak lasts two hours longer for CRRs
    Given a whole trade day
    Then is_crr_peak includes
      | hour | value |
      | 6    | false |
      | 22   | true  |
      | 23   | false |

  @EIBPR-BRQ-140 @EIBPR-BRQ-143
  Scenario: The ISO's surcharge goes by metered demand, and another BAA's to its entity
    Given the da sufficiency
      | baa  | direction | deficiency |
      | CISO | up        | 20         |
      | EAST | up        | 4          |
    # 20 * 50 = 1000, shared 360 to 120. The export does not count.
    Then rse_surcharge is
      | party | amount |
      | NORTH | 750    |
      | SOUTH | 250    |
      | E     | 200    |
    And unearned_surcharge_revenue is
      | party       | amount |
      | UNALLOCATED | -1200  |

  @EIBPR-BRQ-144 @EIBPR-BRQ-145
  Scenario: Revenue goes by net transfers to the BAAs that passed all day in that direction
    Given a day of 2 hours
    And the da sufficiency
      | baa  | direction | hour | deficiency |
      | EAST | up        | 1    | 20         |
      | EAST | down      | 2    | 8          |
      | WEST | down      | 1    | 4          |
    And the da transfers
      | path | hour | mw  |
      | CE   | 1    | 40  |
      | WE   | 1    | 10  |
      | OE   | 1    | 50  |
      | CE   | 2    | -10 |
      | WE   | 2    | -30 |
    # Upward, 1000 is shared 40 to 10. Downward, WEST failed hour 1, so the ISO has all 200 of hour 2.
    # In hour 1 the ISO exported, which was no help downward.
    Then rse_surcharge_revenue is
      | party | hour | surcharge_type  | amount |
      | NORTH | 1    | off_peak_upward | -600   |
      | SOUTH | 1    | off_peak_upward | -200   |
      | W     | 1    | off_peak_upward | -200   |
      | NORTH | 2    | downward        | -150   |
      | SOUTH | 2    | downward        | -50    |
    And surcharge_pools is
      | hour | surcharge_type  | value |
      | 1    | off_peak_upward | 1000  |
      | 1    | downward        | 100   |
      | 2    | downward        | 200   |
    And unearned_surcharge_revenue is
      | hour | amount |
      | 1    | -100   |

  @EIBPR-BRQ-144
  Scenario: When no BAA passed all day, each hour stands alone
    Given a day of 2 hours
    And the da sufficiency
      | baa  | direction | hour | deficiency |
      | EAST | up        | 1    | 20         |
      | WEST | up        | 1    | 2          |
      | CISO | up        | 2    | 1          |
    And the da transfers
      | path | hour | mw |
      | CE   | 1    | 40 |
      | WE   | 1    | 10 |
      | OE   | 1    | 50 |
    # (20 + 2) * 50. WEST exported too, but failed this hour.
    Then baa_surcharge_revenue is
      | baa  | hour | value |
      | CISO | 1    | 1100  |

  @EIBPR-BRQ-144
  Scenario: A schedule with a BAA outside EDAM neither helps nor takes away from help
    Given the transfer paths
      | path | from_baa | to_baa |
      | CO   | CISO     | OUT    |
      | OW   | OUT      | WEST   |
    And the da sufficiency
      | baa  | direction | deficiency |
      | EAST | up        | 8          |
    And the da transfers
      | path | mw |
      | CE   | 10 |
      | CO   | 70 |
      | WE   | 30 |
      | OW   | 50 |
    # 8 * 50, shared 10 to 30.
    Then baa_surcharge_revenue is
      | baa  | value |
      | CISO | 100   |
      | WEST | 300   |

  @EIBPR-BRQ-141 @EIBPR-BRQ-144
  Scenario: A surcharge that is given without its deficiency is a failure too
    Given the da sufficiency
      | baa  | direction | surcharge |
      | CISO | up        | 400       |
      | WEST | up        | 0         |
    And the da transfers
      | path | mw |
      | CE   | 10 |
      | WE   | 30 |
    Then rse_surcharge is
      | party | amount |
      | NORTH | 300    |
      | SOUTH | 100    |
    And baa_surcharge_revenue is
      | baa  | value |
      | WEST | 400   |

  Scenario: Without a day-ahead market a forecast fails nobody, but the ISO's own results are settled
    Given unless stated, the resources have
      | pmax |
      | 400  |
    And the nodes
      | node | baa  | typical_load |
      | BAY  | CISO | 480          |
      | MESA | EAST | 120          |
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | DAM    | demand | 2026-06-01 00:00 | 480 |
    And the rse deficiencies
      | baa  | direction | mw |
      | EAST | up        | 10 |
    When the ifm stage runs
    Then the ifm stage is skipped
    And baa_surcharges is
      | baa  | owed |
      | EAST | 500  |
