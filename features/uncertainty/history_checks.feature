Feature: What is reported when history falls short
  Each shortfall is a warning that names the BAA and says what is used instead.

  Background:
    Given retention_days is 3
    And minimum_sample_days is 2
    And unless stated, the forecasts have
      | baa | kind   |
      | A   | demand |
    And the forecasts
      | market | interval_start   | mw   |
      | DAM    | 2026-05-31 00:00 | 1000 |
      | ACTUAL | 2026-05-31 00:00 | 1010 |

  Scenario: One day is too little, so the requirement is 5% of the demand forecast
    Given the forecasts
      | market | interval_start   | mw  |
      | DAM    | 2026-06-01 00:00 | 800 |
    When the requirements stage runs
    Then hour_has_enough_history finds
      | area     | outcome | message                                                                |
      | A        | warning | A has 1 days of whole DAM history for hour ending 1, and a fit needs 2 |
      | DAM_AREA | warning | Its requirement is 5% of its demand forecast                           |
    And uncertainty_requirements includes
      | area | source   | mw | demand_factor |
      | A    | fallback | 40 | 1             |
    And uncertainty_demand_curves is empty
    And fallback_has_a_demand finds nothing

  Scenario: With no demand forecast either, the share is of the typical load
    Given the nodes
      | node | baa | typical_load |
      | CITY | A   | 600          |
    Then uncertainty_requirements includes
      | area | mw |
      | A    | 30 |
    And fallback_has_a_demand finds nothing

  Scenario: With no typical load either, a requirement of zero is reported
    Then fallback_has_a_demand finds
      | baa | message                                                         |
      | A   | no demand forecast and no typical load for hour 1 of 2026-06-01 |
    And uncertainty_requirements includes
      | area | mw |
      | A    | 0  |

  Scenario: A history that is shorter than the sample is used as far as it goes
    Given the forecasts
      | market | interval_start   | mw   |
      | DAM    | 2026-05-30 00:00 | 1000 |
      | ACTUAL | 2026-05-30 00:00 | 990  |
    Then history_spans_the_sample finds
      | baa | message                                              |
      | A   | from 2026-05-30 to 2026-05-31, spans 2 of the 3 days |
    And hour_has_enough_history finds nothing

  Scenario: A gap is left out of the sample
    Given the forecasts
      | market | interval_start   | mw   |
      | DAM    | 2026-05-29 00:00 | 1000 |
      | ACTUAL | 2026-05-29 00:00 | 990  |
      | DAM    | 2026-05-30 00:00 | 1000 |
    When history_has_no_gaps is checked
    Then the findings include
      | keys                              | message                                                      |
      | horizon=DAM, baa=A, hour_ending=1 | lacks 1 of its periods in hour ending 1, first on 2026-05-30 |
    And sampled_days includes
      | area | value |
      | A    | 2     |
    And history_spans_the_sample finds nothing

  Scenario: A wind farm with no history is reported, and solar that the BAA lacks is not
    Given the resources
      | resource | resource_type | baa | pmax |
      | BREEZE   | wind          | A   | 80   |
    Then every_series_has_history finds
      | kind | message                      |
      | wind | A has no DAM history of wind |

  Scenario: Measured values that stand in for RTPD's forecasts are reported
    Then history_has_binding_forecasts finds
      | baa | kind   | message                             |
      | A   | demand | no RTPD forecast in 1 sampled hours |

  Scenario: A fitted hour with no forecast of its own goes by the histogram
    Given the forecasts
      | market | interval_start   | mw   |
      | DAM    | 2026-05-30 00:00 | 1000 |
      | ACTUAL | 2026-05-30 00:00 | 990  |
    Then coming_hours_are_forecast finds
      | kind   | message                                                         |
      | demand | A has no DAM forecast of demand for hour ending 1 of 2026-06-01 |
    # 97.5% of the way from -10 to 10 MW.
    And series_quantiles includes
      | area | interval_start   | kind   | point | regression |
      | A    | 2026-06-01 00:00 | demand | 20    | 9.5        |
