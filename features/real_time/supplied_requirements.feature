Feature: Flexible ramp requirements that are supplied, or lacking
  A and B pass, and C fails.

  Background:
    Given retention_days is 1
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 500 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 500 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 300 |
      | C   | DAM    | demand | 2026-06-01 00:00 | 200 |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | yes    |
      | B   | up        | yes    |
      | C   | up        | no     |
      | A   | down      | yes    |
      | B   | down      | yes    |
      | C   | down      | yes    |
    And unless stated, the frp requirements have
      | horizon | direction |
      | RTD     | up        |

  @FRPDY-BRQ014 @FRPDY-BRQ015
  Scenario: An area's own requirement comes before any other
    Given the frp requirements
      | area     | mw  |
      | EIM_AREA | 100 |
      | A        | 55  |
      | A+B      | 90  |
      | C        | 35  |
    Then frp_area_requirements includes
      | area | mw | source   |
      | A+B  | 90 | supplied |
      | C    | 35 | supplied |
    And area_has_its_own_requirement finds nothing
    And baa_has_a_requirement finds nothing
    And frp_requirement_is_used finds nothing

  @FRPDY-BRQ014 @FRPDY-BRQ015
  Scenario: The whole area's requirement is shared by demand when a BAA fails, and not bought twice
    Given the frp requirements
      | area     | mw  |
      | EIM_AREA | 100 |
    And the forecasts
      | baa | market | kind   | interval_start   | mw |
      | A   | RTD    | demand | 2026-06-01 00:05 | 0  |
      | B   | RTD    | demand | 2026-06-01 00:05 | 0  |
      | C   | RTD    | demand | 2026-06-01 00:05 | 0  |
    # With no demand at all, the three BAAs count alike.
    Then frp_area_requirements includes
      | direction | interval_start   | area | mw    | source |
      | up        | 2026-06-01 00:00 | A+B  | 80    | shared |
      | up        | 2026-06-01 00:00 | C    | 20    | shared |
      | up        | 2026-06-01 00:05 | A+B  | 66.67 | shared |
    And area_has_its_own_requirement finds
      | direction | area | message                              |
      | up        | A+B  | the whole area's, pro rata by demand |
      | up        | C    | the whole area's, pro rata by demand |

  @FRPDY-BRQ015
  Scenario: A requirement may be supplied for the pass group alone
    Given the frp requirements
      | area | mw |
      | A+B  | 90 |
    Then frp_area_requirements includes
      | area | mw |
      | A+B  | 90 |

  @FRPDY-BRQ015
  Scenario: A group for which only its BAAs' requirements are supplied has their sum
    Given the frp requirements
      | area | mw |
      | A    | 55 |
      | B    | 30 |
      | C    | 35 |
    Then frp_area_requirements includes
      | area     | mw  | source |
      | A+B      | 85  | summed |
      | EIM_AREA | 120 | summed |
    And baa_has_a_requirement finds nothing

  @FRPDY-BRQ014 @FRPDY-BRQ015
  Scenario: A BAA that has no requirement where others do is reported, whether it passes or fails
    Given the frp requirements
      | area | mw |
      | A    | 55 |
    Then frp_area_requirements includes
      | area | mw |
      | A+B  | 55 |
    And frp_area_requirements has no row for
      | area |
      | C    |
    And baa_has_a_requirement finds
      | horizon | direction | area | baa | message                                                    |
      | RTD     | up        | A+B  | B   | Nothing is required for B's upward RTD uncertainty in 1 of |
      | RTD     | up        | C    | C   | Give it frp_requirements or a history                      |

  @FRPDY-BRQ014 @FRPDY-BRQ015
  Scenario: Without history, an area has a share of its demand, and that is reported
    Given the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 500 |
    # 0.5% of 800 MW and of 200 MW.
    Then frp_area_requirements includes
      | area | mw | source   |
      | A+B  | 4  | fallback |
      | C    | 1  | fallback |
    And area_has_its_own_requirement finds
      | direction | area | message                          |
      | up        | A+B  | the fallback_share of its demand |
    And hour_has_enough_history finds
      | area     |
      | A        |
      | B        |
      | C        |
      | EIM_AREA |

  @FRPDY-BRQ015
  Scenario: That share stands in for a BAA whose neighbour's requirement is supplied
    Given the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 500 |
    And the frp requirements
      | area | mw |
      | A    | 55 |
    # 55 + 0.5% of 300.
    Then frp_area_requirements includes
      | area | mw   |
      | A+B  | 56.5 |
    And baa_has_a_requirement finds nothing

  Scenario: A requirement for an area that never buys is reported
    Given the frp requirements
      | horizon | area | mw |
      | RTD     | B+A  | 90 |
      | DAM     | A    | 10 |
    Then frp_requirement_is_used finds
      | horizon | area |
      | RTD     | B+A  |
      | DAM     | A    |
