Feature: The areas that get a requirement
  A horizon is a market that holds capacity against a forecast: DAM for imbalance reserves, RTPD and RTD for flexible
  ramp. Each has requirements for its BAAs, for all of them together, and for any groups that the case names.

  Background:
    Given the baas
      | baa | edam_flag |
      | A   | yes       |
      | B   | yes       |
      | C   | no        |

  @DAME-BRQ-02012
  Scenario: The day-ahead area is the BAAs in EDAM
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    Then area_members is
      | area     | baa |
      | A        | A   |
      | B        | B   |
      | DAM_AREA | A   |
      | DAM_AREA | B   |
    And studied_area is
      | area     |
      | A        |
      | B        |
      | DAM_AREA |

  @DAME-BRQ-02012
  Scenario: The real-time area has every BAA
    Given the studied horizon
      | horizon | value |
      | RTPD    | yes   |
    Then area_members is
      | area     | baa |
      | A        | A   |
      | B        | B   |
      | C        | C   |
      | EIM_AREA | A   |
      | EIM_AREA | B   |
      | EIM_AREA | C   |

  Scenario: A group has those of its BAAs that take part in the market
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
      | RTPD    | yes   |
      | RTD     | yes   |
    And the baa groups
      | area  | baa |
      | NORTH | B   |
      | NORTH | C   |
    Then in_group is
      | horizon | baa |
      | DAM     | B   |
      | RTPD    | B   |
      | RTPD    | C   |
      | RTD     | B   |
      | RTD     | C   |
    And group_has_its_own_name finds nothing

  Scenario Outline: A group cannot take a name that is in use
    Given the baa groups
      | area   | baa |
      | <name> | B   |
    When group_has_its_own_name is checked
    Then it fails with "<name> already stands for a BAA or for a whole area"

    Examples:
      | name     |
      | A        |
      | EIM_AREA |

  Scenario: A horizon is studied if the case has a forecast of it from before the trade date
    Given the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-05-31 23:00 | 100 |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-02 00:00 | 100 |
      | A   | RTD    | demand | 2026-05-31 23:55 | 100 |
    Then studied_horizon is
      | horizon |
      | DAM     |
      | RTD     |

  Scenario: With no history, no published coefficients and no reserve bids, the stage is skipped
    Given the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
    When the requirements stage runs
    Then the requirements stage is skipped

  Scenario: Advisory forecasts for the trade date ask for flexible ramp, even without a history
    Given the advisory forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 1000 |
    When the requirements stage runs
    Then studied_horizon is
      | horizon |
      | RTPD    |
    # 1.5% of 1000 MW.
    And uncertainty_requirements includes
      | area | interval_start   | source   | mw |
      | A    | 2026-06-01 00:00 | fallback | 15 |

  Rule: Bids for imbalance reserve ask for a requirement, even without a history

    Background:
      Given the nodes
        | node | baa |
        | CITY | A   |
      And the resources
        | resource | node | pmax |
        | UNIT     | CITY | 100  |
      And the energy bids
        | resource | segment | to_mw | price |
        | UNIT     | 1       | 100   | 30    |

    Scenario: The requirement falls back to a share of the forecast, and says so
      Given the forecasts
        | baa | market | kind   | interval_start   | mw  |
        | A   | DAM    | demand | 2026-06-01 00:00 | 800 |
      And the capacity bids
        | resource | product | mw | price |
        | UNIT     | IRU     | 50 | 2     |
      When the requirements stage runs
      # 5% of 800 MW.
      Then uncertainty_requirements includes
        | horizon | area | source   | mw |
        | DAM     | A    | fallback | 40 |
      And hour_has_enough_history finds
        | area     |
        | A        |
        | B        |
        | DAM_AREA |

    Scenario Outline: It takes both a reserve bid and a forecast for the trade date
      Given the forecasts
        | baa | market | kind   | interval_start | mw  |
        | A   | DAM    | demand | <start>        | 800 |
      And the capacity bids
        | resource | product   | mw | price |
        | UNIT     | <product> | 50 | 2     |
      Then studied_horizon is empty

      Examples:
        | product | start            |
        | RCU     | 2026-06-01 00:00 |
        | IRU     | 2026-06-02 00:00 |

    Scenario: A case with a requirement of its own needs no other
      Given the forecasts
        | baa | market | kind   | interval_start   | mw  |
        | A   | DAM    | demand | 2026-06-01 00:00 | 800 |
      And the capacity bids
        | resource | product | mw | price |
        | UNIT     | IRU     | 50 | 2     |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 10 |
      Then studied_horizon is empty
