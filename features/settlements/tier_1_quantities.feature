Feature: Who caused the need for imbalance reserve and reliability capacity

  Background:
    Given unless stated, the resources have
      | baa  | pmax |
      | CISO | 200  |
    And unless stated, the da schedules have
      | lmp |
      | 30  |

  @DAME-BRQ-09180
  Scenario: A load-following subsystem's virtual awards bear no tier 1, but count in its BAA's net
    Given the metered subsystems
      | mss  | load_following |
      | CITY | true           |
    And the resources
      | resource | resource_type  | baa  | sc    | mss  |
      | OWN      | virtual_supply | CISO | CITY  | CITY |
      | SOLD     | virtual_supply | CISO | NORTH |      |
      | BOUGHT   | virtual_demand | CISO | SOUTH |      |
    And the da schedules
      | resource | mw |
      | OWN      | 30 |
      | SOLD     | 10 |
      | BOUGHT   | 25 |
    # The BAA has 30 + 10 - 25 MW of net virtual supply.
    Then rc_tier_1_quantity includes
      | sc    | direction | value |
      | CITY  | up        | 0     |
      | NORTH | up        | 10    |
      | SOUTH | down      | 0     |

  Rule: Generators, imports and exports count by what real time puts out of reach

    Background:
      Given the resources
        | resource | resource_type | sc       |
        | DERATED  | generator     | DERATED  |
        | RERATED  | generator     | RERATED  |
        | CUT_IN   | import_15min  | CUT_IN   |
        | MORE_IN  | import_15min  | MORE_IN  |
        | CUT_OUT  | export_15min  | CUT_OUT  |
        | MORE_OUT | export_15min  | MORE_OUT |
      And the da schedules
        | resource | mw  |
        | DERATED  | 100 |
        | RERATED  | 50  |
        | CUT_IN   | 40  |
        | MORE_IN  | 40  |
        | CUT_OUT  | 30  |
        | MORE_OUT | 30  |
      And the ex post capacity
        | resource | interval_start   | lowest | highest |
        | DERATED  | 2026-06-01 00:00 | 0      | 60      |
        | DERATED  | 2026-06-01 00:15 | 0      | 80      |
        | DERATED  | 2026-06-01 00:30 | 0      | 100     |
        | DERATED  | 2026-06-01 00:45 | 0      | 140     |
        | RERATED  | 2026-06-01 00:00 | 70     | 90      |
        | RERATED  | 2026-06-01 00:15 | 70     | 90      |
        | RERATED  | 2026-06-01 00:30 | 70     | 90      |
        | RERATED  | 2026-06-01 00:45 | 30     | 90      |
        | CUT_IN   | 2026-06-01 00:00 | 0      | 12      |
        | CUT_OUT  | 2026-06-01 00:00 | 0      | 5       |
      And the intertie tags
        | resource | transmission_mw |
        | CUT_OUT  | 22              |
      And the rt self schedules
        | resource | mw |
        | MORE_IN  | 46 |
        | MORE_OUT | 39 |

    @DAME-BRQ-09160
    Scenario: Each quarter hour counts by itself
      Given the real time hours
        | value |
        | true  |
      # DERATED: (40 + 20) / 4. RERATED: 3 * 20 / 4. CUT_IN: 28 / 4. CUT_OUT goes by its tag alone: 30 - 22.
      Then tier_1_quantity is
        | sc       | product | value |
        | DERATED  | IRU     | 15    |
        | RERATED  | IRD     | 15    |
        | CUT_IN   | IRU     | 7     |
        | MORE_IN  | IRD     | 6     |
        | CUT_OUT  | IRD     | 8     |
        | MORE_OUT | IRU     | 9     |

    @DAME-BRQ-09160
    Scenario: As printed, a generator's headroom counts toward IRD
      Given the real time hours
        | value |
        | true  |
      And ird_tier_1_uses_maximum_capacity is true
      # DERATED: 40 / 4. RERATED: 90 - 50.
      Then tier_1_quantity includes
        | sc      | product | value |
        | DERATED | IRD     | 10    |
        | RERATED | IRD     | 40    |

    @DAME-BRQ-09160
    Scenario: Only what lies above balanced rights counts
      Given the real time hours
        | value |
        | true  |
      And the balanced rights
        | resource | mw |
        | DERATED  | 90 |
        | MORE_IN  | 44 |
      # DERATED loses its 10 MW above the rights in two quarters. MORE_IN: 46 - 44.
      Then tier_1_quantity includes
        | sc      | product | value |
        | DERATED | IRU     | 5     |
        | MORE_IN | IRD     | 2     |

    @DAME-BRQ-09160
    Scenario: The limits of a participating load or of a load-following subsystem's unit do not count
      Given the real time hours
        | value |
        | true  |
      And the metered subsystems
        | mss  | load_following |
        | CITY | yes            |
      And the resources
        | resource | resource_type            | sc    | mss  |
        | PUMPS    | participating_load_15min | WATER |      |
        | UNIT     | generator                | CITY  | CITY |
      And the ex post capacity
        | resource | interval_start   | lowest | highest |
        | PUMPS    | 2026-06-01 00:00 | 20     | 20      |
        | UNIT     | 2026-06-01 00:00 | 20     | 20      |
      And the rt self schedules
        | resource | mw |
        | PUMPS    | 20 |
      Then tier_1_quantity has no row for
        | sc    |
        | WATER |
        | CITY  |

    @DAME-BRQ-09160
    Scenario: A load-following subsystem's import counts like any other, and not in its net deviation
      Given the real time hours
        | value |
        | true  |
      And the metered subsystems
        | mss  | load_following |
        | CITY | yes            |
      And the resources
        | resource | resource_type | sc   | mss  |
        | STREETS  | load          | CITY | CITY |
        | BOUGHT   | import_15min  | CITY | CITY |
      And the da schedules
        | resource | mw |
        | BOUGHT   | 40 |
      And the ex post capacity
        | resource | interval_start   | lowest | highest |
        | BOUGHT   | 2026-06-01 00:00 | 0      | 12      |
      And the uninstructed energy
        | resource | value |
        | STREETS  | -3    |
        | BOUGHT   | 2     |
      # The import's (40 - 12) / 4, and the load's 3.
      Then tier_1_quantity includes
        | sc   | product | value |
        | CITY | IRU     | 10    |

    @DAME-BRQ-09160
    Scenario: Nothing counts in an hour without real time
      Then tier_1_quantity is empty

  @DAME-BRQ-09160 @DAME-BRQ-09180
  Scenario: Loads count one by one for IR and net for RC, and a load-following subsystem net and for IR alone
    Given the metered subsystems
      | mss   | load_following |
      | CITY  | yes            |
      | TOWN  | yes            |
      | OTHER | no             |
    And the resources
      | resource  | resource_type            | sc    | mss   |
      | HOMES     | load                     | NORTH |       |
      | PUMPS     | participating_load_15min | NORTH |       |
      | MILL      | load                     | SOUTH | OTHER |
      | SALE      | export_hourly            | SOUTH |       |
      | GAS       | generator                | SOUTH | OTHER |
      | CITY_LOAD | load                     | CITY  | CITY  |
      | CITY_UNIT | generator                | CITY  | CITY  |
      | TOWN_LOAD | load                     | TOWN  | TOWN  |
    And the da schedules
      | resource  | mw  |
      | HOMES     | 100 |
      | PUMPS     | 20  |
      | MILL      | 50  |
      | CITY_LOAD | 40  |
      | TOWN_LOAD | 40  |
    And the balanced rights
      | resource | mw |
      | MILL     | 45 |
    And the uninstructed energy
      | resource  | value |
      | HOMES     | -10   |
      | PUMPS     | 4     |
      | MILL      | 8     |
      | SALE      | -7    |
      | GAS       | -7    |
      | CITY_LOAD | -9    |
      | CITY_UNIT | 6     |
      | TOWN_LOAD | 2     |
    # MILL took 42 of its 50 MW, but only 5 of those 8 lay above its rights.
    Then tier_1_quantity is
      | sc    | product | value |
      | NORTH | IRU     | 10    |
      | NORTH | IRD     | 4     |
      | NORTH | RCU     | 6     |
      | SOUTH | IRD     | 5     |
      | SOUTH | RCD     | 5     |
      | CITY  | IRU     | 3     |
      | TOWN  | IRD     | 2     |

  @DAME-BRQ-09180
  Scenario: An SC's net virtual position counts only if its BAA's lies the same way
    Given the resources
      | resource | resource_type  | baa  | sc   |
      | A        | virtual_supply | CISO | BULL |
      | B        | virtual_demand | CISO | BULL |
      | C        | virtual_demand | CISO | BEAR |
      | GAS      | generator      | CISO | BEAR |
      | D        | virtual_supply | EAST | BULL |
      | E        | virtual_demand | EAST | BEAR |
      | F        | virtual_supply | WEST | BULL |
      | G        | virtual_demand | WEST | BEAR |
    And the da schedules
      | resource | mw  |
      | A        | 50  |
      | B        | 10  |
      | C        | 15  |
      | GAS      | 99  |
      | D        | 5   |
      | E        | 5.5 |
      | F        | 8   |
      | G        | 8   |
    Then tier_1_quantity is
      | baa  | sc   | product | value |
      | CISO | BULL | RCU     | 40    |
      | EAST | BEAR | RCD     | 5.5   |

  @DAME-BRQ-09180
  Scenario: An SC's load and its virtual position do not offset each other
    Given the resources
      | resource | resource_type  | sc    |
      | A        | virtual_supply | NORTH |
      | HOMES    | load           | NORTH |
      | B        | virtual_demand | SOUTH |
      | MILL     | load           | SOUTH |
    And the da schedules
      | resource | mw |
      | A        | 30 |
      | HOMES    | 50 |
      | B        | 10 |
      | MILL     | 50 |
    And the balanced rights
      | resource | mw |
      | MILL     | 52 |
    And the uninstructed energy
      | resource | value |
      | HOMES    | 4     |
      | MILL     | -8    |
    # MILL took 58 MW, which is 6 above its rights.
    Then rc_tier_1_quantity includes
      | sc    | direction | value |
      | NORTH | up        | 30    |
      | NORTH | down      | 4     |
      | SOUTH | up        | 6     |
      | SOUTH | down      | 0     |
