Feature: Where a flexible ramp requirement lies on the network
  A and B pass, and C fails. Each area's requirement is half due to demand, 30% to solar and 20% to wind.

  Background:
    Given the zones
      | zone  | baa |
      | NORTH | A   |
      | SOUTH | A   |
      | B     | B   |
      | C     | C   |
    And the nodes
      | node   | baa | zone  | typical_load |
      | A_CITY | A   | NORTH | 20           |
      | A_TOWN | A   | SOUTH | 10           |
      | A_SUN  | A   | SOUTH | 0            |
      | A_HILL | A   | SOUTH | 0            |
      | B_CITY | B   | B     | 70           |
      | B_SUN  | B   | B     | 0            |
      | B_DUNE | B   | B     | 0            |
      | B_HILL | B   | B     | 0            |
      | C_CITY | C   | C     | 5            |
      | C_SUN  | C   | C     | 0            |
      | C_HILL | C   | C     | 0            |
    And unless stated, the resources have
      | pmax |
      | 100  |
    And the resources
      | resource | node   | resource_type |
      | A_PV     | A_SUN  | solar         |
      | B_PV     | B_SUN  | solar         |
      | B_PV2    | B_DUNE | solar         |
      | C_PV     | C_SUN  | solar         |
      | A_WIND   | A_HILL | wind          |
      | B_WIND   | B_HILL | wind          |
      | C_WIND   | C_HILL | wind          |
    And the ver forecasts
      | resource | mw |
      | A_PV     | 10 |
      | B_PV     | 20 |
      | B_PV2    | 30 |
      | C_PV     | 10 |
      | A_WIND   | 30 |
      | B_WIND   | 10 |
      | C_WIND   | 10 |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 300 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 300 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | C   | DAM    | demand | 2026-06-01 00:00 | 50  |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | yes    |
      | B   | up        | yes    |
      | C   | up        | no     |
      | A   | down      | yes    |
      | B   | down      | yes    |
      | C   | down      | no     |

  Scenario Outline: Each part goes to its own nodes, across the whole pass group, as more load for FRU and less for FRD
    Given unless stated, the frp_estimates have
      | horizon   | interval_start   | direction   | is_modelled |
      | <horizon> | 2026-06-01 00:45 | <direction> | yes         |
    And the frp_estimates
      | area | kind   | mw  | factor |
      | A+B  | demand | 200 | 0.5    |
      | A+B  | solar  | 200 | 0.3    |
      | A+B  | wind   | 200 | 0.2    |
      | C    | demand | 40  | 0.5    |
      | C    | solar  | 40  | 0.3    |
      | C    | wind   | 40  | 0.2    |
    When <market> runs at <start>
    # The group's 100 MW for demand go 3 to 1 by the forecasts, and A's 75 go 2 to 1 by typical load.
    # Its 60 MW for solar go 1 to 2 to 3, and its 40 MW for wind 3 to 1.
    Then in that run, ir_nodal_load is
      | node   | value    |
      | A_CITY | <sign>50 |
      | A_TOWN | <sign>25 |
      | B_CITY | <sign>25 |
      | A_SUN  | <sign>10 |
      | B_SUN  | <sign>20 |
      | B_DUNE | <sign>30 |
      | A_HILL | <sign>30 |
      | B_HILL | <sign>10 |
      | C_CITY | <sign>20 |
      | C_SUN  | <sign>12 |
      | C_HILL | <sign>8  |

    @FRPDY-BRQ051 @FRPDY-BRQ052 @FRPDY-BRQ053
    Examples: FRU in RTD
      | market | start | horizon | direction | sign |
      | RTD    | 00:40 | RTD     | up        |      |

    @FRPDY-BRQ054 @FRPDY-BRQ055 @FRPDY-BRQ056
    Examples: FRD in RTD
      | market | start | horizon | direction | sign |
      | RTD    | 00:40 | RTD     | down      | -    |

    @FRPDY-BRQ057 @FRPDY-BRQ058 @FRPDY-BRQ059
    Examples: FRU in RTPD and STUC
      | market | start | horizon | direction | sign |
      | RTPD   | 00:30 | RTPD    | up        |      |
      | STUC   | 00:00 | RTPD    | up        |      |

    @FRPDY-BRQ060 @FRPDY-BRQ061 @FRPDY-BRQ062
    Examples: FRD in RTPD and STUC
      | market | start | horizon | direction | sign |
      | RTPD   | 00:30 | RTPD    | down      | -    |
      | STUC   | 00:00 | RTPD    | down      | -    |

  @FRPDY-BRQ051
  Scenario: A part with no forecast to go by goes by demand, and with no demand either it goes evenly
    Given the advisory forecasts
      | baa | market | kind   | interval_start   | mw |
      | A   | RTD    | solar  | 2026-06-01 00:05 | 0  |
      | B   | RTD    | solar  | 2026-06-01 00:05 | 0  |
      | A   | RTD    | demand | 2026-06-01 00:10 | 0  |
      | B   | RTD    | demand | 2026-06-01 00:10 | 0  |
    And unless stated, the frp_estimates have
      | horizon | direction | area | mw  | is_modelled |
      | RTD     | up        | A+B  | 200 | yes         |
    And the frp_estimates
      | interval_start   | kind   | factor |
      | 2026-06-01 00:05 | demand | 0.6    |
      | 2026-06-01 00:05 | solar  | 0.4    |
      | 2026-06-01 00:10 | demand | 1      |
    Then frp_distribution includes
      | interval_start   | baa | kind   | mw  |
      | 2026-06-01 00:05 | A   | solar  | 60  |
      | 2026-06-01 00:05 | B   | solar  | 20  |
      | 2026-06-01 00:10 | A   | demand | 100 |
      | 2026-06-01 00:10 | B   | demand | 100 |

  @FRPDY-BRQ052
  Scenario: A group's solar part goes by what its resources can make, whatever their BAAs forecast
    Given the advisory forecasts
      | baa | market | kind  | interval_start   | mw  |
      | A   | RTD    | solar | 2026-06-01 00:05 | 350 |
    And the frp_estimates
      | horizon | direction | area | interval_start   | kind   | mw | factor | is_modelled |
      | RTD     | up        | A+B  | 2026-06-01 00:05 | demand | 90 | 0      | yes         |
      | RTD     | up        | A+B  | 2026-06-01 00:05 | solar  | 90 | 1      | yes         |
    # A's only plant has a Pmax of 100 MW, and B's two are forecast at 50.
    Then frp_distribution includes
      | test | horizon | direction | interval_start   | baa | kind  | mw |
      | T-40 | RTD     | up        | 2026-06-01 00:05 | A   | solar | 60 |
      | T-40 | RTD     | up        | 2026-06-01 00:05 | B   | solar | 30 |

  Scenario Outline: A BAA with a forecast but no such resource takes none of the part of a group that has some
    Given the nodes
      | node   | baa | zone | typical_load |
      | D_CITY | D   | D    | 1            |
    And the zones
      | zone | baa |
      | D    | D   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw |
      | D   | DAM    | demand | 2026-06-01 00:00 | 90 |
      | D   | DAM    | <kind> | 2026-06-01 00:00 | 80 |
    And the sufficiency overrides
      | baa | direction | passed |
      | D   | up        | yes    |
      | D   | down      | yes    |
    And unless stated, the frp_estimates have
      | horizon   | direction   | area  | interval_start   | mw | is_modelled |
      | <horizon> | <direction> | A+B+D | 2026-06-01 00:15 | 24 | yes         |
    And the frp_estimates
      | kind   | factor |
      | demand | 0      |
      | <kind> | 1      |
    # The plants of A and B are forecast at 10 and 50 MW of solar, and 30 and 10 of wind.
    Then frp_distribution includes
      | test | horizon   | direction   | interval_start   | baa | kind   | mw  |
      | T-40 | <horizon> | <direction> | 2026-06-01 00:15 | A   | <kind> | <a> |
      | T-40 | <horizon> | <direction> | 2026-06-01 00:15 | B   | <kind> | <b> |
      | T-40 | <horizon> | <direction> | 2026-06-01 00:15 | D   | <kind> | 0   |

    @FRPDY-BRQ058
    Examples: Solar, FRU in RTPD
      | horizon | direction | kind  | a | b  |
      | RTPD    | up        | solar | 4 | 20 |

    @FRPDY-BRQ056
    Examples: Wind, FRD in RTD
      | horizon | direction | kind | a  | b |
      | RTD     | down      | wind | 18 | 6 |

  @FRPDY-BRQ051
  Scenario: A supplied requirement with no allocation factors is all due to demand
    Given the frp requirements
      | horizon | area | direction | mw  |
      | RTD     | A+B  | up        | 120 |
    Then frp_distribution includes
      | area | baa | kind   | mw |
      | A+B  | A   | demand | 90 |
      | A+B  | A   | solar  | 0  |
      | A+B  | B   | demand | 30 |

  @FRPDY-BRQ063 @FRPDY-BRQ064 @FRPDY-BRQ074 @FRPDY-BRQ075
  Scenario: Each zone of a BAA may go without its own share of each step of the curve
    Given the frp requirements
      | horizon | area | direction | mw  |
      | RTD     | A+B  | up        | 120 |
      | RTD     | A+B  | down      | 60  |
    And unless stated, the frp demand curves have
      | horizon | baa |
      | RTD     | A   |
    And the frp demand curves
      | direction | step | to_mw | price |
      | up        | 1    | 30    | 100   |
      | up        | 2    | 90    | 20    |
      | down      | 1    | -15   | 50    |
      | down      | 2    | -45   | 10    |
    When RTD runs at 00:55
    # A has three quarters of the group's requirement, and NORTH two thirds of A's. No resource offers any ramp.
    Then in that run, ir_surplus is
      | zone  | direction | step | value |
      | NORTH | up        | 1    | 20    |
      | NORTH | up        | 2    | 40    |
      | SOUTH | up        | 1    | 10    |
      | SOUTH | up        | 2    | 20    |
      | B     | up        | 1    | 30    |
      | NORTH | down      | 1    | 10    |
      | NORTH | down      | 2    | 20    |
      | SOUTH | down      | 1    | 5     |
      | SOUTH | down      | 2    | 10    |
      | B     | down      | 1    | 15    |
    And frp_has_a_surplus_zone finds nothing

  @FRPDY-BRQ063
  Scenario: Where flexible ramp is bought, a node with load needs a zone
    Given the nodes
      | node | baa | typical_load |
      | LOST | B   | 1            |
    And the frp requirements
      | horizon | area     | direction | mw  |
      | RTD     | EIM_AREA | up        | 120 |
    When frp_has_a_surplus_zone is checked
    Then it fails with "B buys flexible ramp, so its node LOST needs a zone"

  @FRPDY-BRQ063
  Scenario: So does a node with a resource, whether the requirement is supplied or estimated
    Given the nodes
      | node | baa |
      | LOST | B   |
    And the resources
      | resource | node |
      | GAS      | LOST |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 300 |
    When frp_has_a_surplus_zone is checked
    Then it fails with "its node LOST needs a zone"

  @FRPDY-BRQ063
  Scenario: A scheduling point outside the ISO needs none
    Given iso_baa is A
    And the nodes
      | node    | baa |
      | B_POINT | B   |
    And the resources
      | resource | node    | resource_type |
      | IMPORT   | B_POINT | import_15min  |
    And the frp requirements
      | horizon | area     | direction | mw  |
      | RTD     | EIM_AREA | up        | 120 |
    Then frp_has_a_surplus_zone finds nothing

  @FRPDY-BRQ063
  Scenario: One of the ISO's does
    Given iso_baa is B
    And the nodes
      | node    | baa |
      | B_POINT | B   |
    And the resources
      | resource | node    | resource_type |
      | IMPORT   | B_POINT | import_15min  |
    And the frp requirements
      | horizon | area     | direction | mw  |
      | RTD     | EIM_AREA | up        | 120 |
    When frp_has_a_surplus_zone is checked
    Then it fails with "its node B_POINT needs a zone"

  @FRPDY-BRQ063
  Scenario: A node with neither needs none
    Given the nodes
      | node     | baa |
      | JUNCTION | B   |
    And the frp requirements
      | horizon | area     | direction | mw  |
      | RTD     | EIM_AREA | up        | 120 |
    Then frp_has_a_surplus_zone finds nothing

  @FRPDY-BRQ063
  Scenario: Nor does any node where no flexible ramp is bought
    Given the nodes
      | node | baa | typical_load |
      | LOST | B   | 1            |
    Then frp_has_a_surplus_zone finds nothing

  @FRPDY-BRQ053
  Scenario: A BAA without load nodes buys only for its solar and wind, and the rest is reported
    Given the zones
      | zone | baa |
      | D    | D   |
    And the nodes
      | node   | baa | zone |
      | D_HILL | D   | D    |
    And the resources
      | resource | node   | resource_type |
      | D_WIND   | D_HILL | wind          |
    And the ver forecasts
      | resource | mw |
      | D_WIND   | 50 |
    And the sufficiency overrides
      | baa | direction | passed |
      | D   | up        | no     |
      | D   | down      | yes    |
    And unless stated, the frp_estimates have
      | horizon | interval_start   | direction | area | mw | is_modelled |
      | RTD     | 2026-06-01 00:55 | up        | D    | 20 | yes         |
    And the frp_estimates
      | kind   | factor |
      | demand | 0.25   |
      | wind   | 0.75   |
    When RTD runs at 00:55
    Then in that run, ir_nodal_load includes
      | node   | direction | value |
      | D_HILL | up        | 15    |
    And frp_has_nodes_to_go_to finds
      | horizon | baa | outcome |
      | RTD     | D   | warning |
