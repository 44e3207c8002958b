Feature: The uncertainty of solar or wind that connects in another BAA
  PV balances in B and connects in A. Each BAA has 100 MW of demand, and nothing can hold flexible ramp.

  Background:
    Given the zones
      | zone  | baa |
      | A     | A   |
      | NORTH | B   |
      | SOUTH | B   |
    And the nodes
      | node   | baa | zone  | typical_load |
      | A_CITY | A   | A     | 100          |
      | A_SUN  | A   | A     | 0            |
      | B_CITY | B   | NORTH | 75           |
      | B_TOWN | B   | SOUTH | 25           |
    And the resources
      | resource | node   | baa | pmax | resource_type |
      | PV       | A_SUN  | B   | 50   | solar         |
      | A_IMPORT | A_CITY | A   | 200  | import_15min  |
      | B_IMPORT | B_CITY | B   | 200  | import_15min  |
    And the base schedules
      | resource | mw  |
      | A_IMPORT | 100 |
      | B_IMPORT | 70  |
      | PV       | 30  |
    And the ver forecasts
      | resource | mw |
      | PV       | 30 |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 100 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 100 |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | yes    |
      | B   | up        | yes    |
      | A   | down      | yes    |
      | B   | down      | yes    |

  Scenario Outline: It lies at that resource's node, and its own BAA's surplus takes it off again
    Given unless stated, the frp_estimates have
      | horizon | interval_start   | direction   | is_modelled | area     | mw |
      | RTD     | 2026-06-01 00:55 | <direction> | yes         | EIM_AREA | 80 |
    And the frp_estimates
      | kind   | factor |
      | demand | 0.6    |
      | solar  | 0.4    |
      | wind   | 0      |
    When RTD runs at 00:55
    # Each BAA has half of the 48 MW for demand, and B has all 32 for solar. B's zones share its 56 MW 3 to 1.
    Then in that run, ir_nodal_load is
      | node   | value    |
      | A_CITY | <sign>24 |
      | A_SUN  | <sign>32 |
      | B_CITY | <sign>18 |
      | B_TOWN | <sign>6  |
    And rt_frp_surpluses is
      | zone  | mw |
      | A     | 24 |
      | NORTH | 42 |
      | SOUTH | 14 |
    And in that run, ir_nodal_surplus is
      | node   | value |
      | A_CITY | 24    |
      | A_SUN  | 32    |
      | B_CITY | 18    |
      | B_TOWN | 6     |

    @FRPDY-BRQ052 @FRPDY-BRQ065
    Examples: FRU
      | direction | sign |
      | up        |      |

    @FRPDY-BRQ055 @FRPDY-BRQ067
    Examples: FRD
      | direction | sign |
      | down      | -    |
