Feature: Which BAAs buy flexible ramp together

  Background:
    Given a day of 2 hours
    And the baas
      | baa |
      | A   |
      | B   |
      | C   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 100 |
    And the sufficiency overrides
      | baa | direction | hour | passed |
      | A   | up        |      | yes    |
      | B   | up        | 1    | yes    |
      | B   | up        | 2    | no     |
      | C   | up        |      | no     |
      | A   | down      |      | yes    |
      | B   | down      |      | yes    |
      | C   | down      |      | yes    |

  @FRPDY-BRQ001
  Scenario: Those that pass are one group in each direction, and each that fails is alone
    Then frp_areas includes
      | test     | horizon | interval_start   | direction | area     | baa |
      | T-40     | RTD     | 2026-06-01 00:55 | up        | A+B      | A   |
      | T-40     | RTD     | 2026-06-01 00:55 | up        | A+B      | B   |
      | T-40     | RTD     | 2026-06-01 00:55 | up        | C        | C   |
      | T-40     | RTD     | 2026-06-01 00:55 | down      | EIM_AREA | C   |
      | T-40     | RTD     | 2026-06-01 01:00 | up        | A        | A   |
      | T-40     | RTD     | 2026-06-01 01:00 | up        | B        | B   |
      | T-75     | RTPD    | 2026-06-01 00:45 | up        | A+B      | A   |
      | untested | RTPD    | 2026-06-01 00:45 | up        | EIM_AREA | C   |
    And frp_areas has no row for
      | area | baa |
      | A+B  | C   |

  @FRPDY-BRQ001
  Scenario: Only a group of several BAAs, in a market that estimates its uncertainty, needs coefficients
    Given the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 100 |
    And retention_days is 1
    Then rt_pass_groups is
      | horizon | area | baa |
      | RTD     | A+B  | A   |
      | RTD     | A+B  | B   |

  @FRPDY-BRQ105
  Scenario: A BAA in contingency leaves both pass groups, in RTD and for those intervals only
    Given no ifm losses
    And the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:15 |
    And the frp requirements
      | horizon | area | direction | mw |
      | RTD     | A    | up        | 20 |
      | RTD     | B    | up        | 30 |
      | RTD     | C    | up        | 10 |
      | RTD     | A+C  | down      | 40 |
    Then frp_areas includes
      | test | horizon | interval_start   | direction | area     | baa |
      | T-40 | RTD     | 2026-06-01 00:15 | up        | A        | A   |
      | T-40 | RTD     | 2026-06-01 00:15 | down      | A+C      | A   |
      | T-40 | RTD     | 2026-06-01 00:15 | down      | A+C      | C   |
      | T-40 | RTD     | 2026-06-01 00:20 | down      | EIM_AREA | B   |
      | T-40 | RTPD    | 2026-06-01 00:15 | down      | EIM_AREA | B   |
    And frp_areas has no row for
      | horizon | interval_start   | baa |
      | RTD     | 2026-06-01 00:15 | B   |
    And frp_distribution has no row for
      | horizon | interval_start   | baa |
      | RTD     | 2026-06-01 00:15 | B   |
