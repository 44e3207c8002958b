Feature: From forecasts to samples of uncertainty
  An error is the later forecast less the earlier one. The sampled day is Monday 1 June.

  Background:
    Given the trade date is 2026-06-02
    And retention_days is 1
    And unless stated, the forecasts have
      | baa | kind   |
      | A   | demand |

  @DAME-BRQ-02040 @DAME-BRQ-02080
  Scenario: An hour gives two samples, and net demand's are not the sum of its parts'
    Given the forecasts
      | kind   | market | interval_start   | mw   |
      | demand | DAM    | 2026-06-01 12:00 | 1000 |
      | demand | RTPD   | 2026-06-01 12:00 | 980  |
      | demand | RTPD   | 2026-06-01 12:15 | 1000 |
      | demand | RTPD   | 2026-06-01 12:30 | 1010 |
      | demand | RTPD   | 2026-06-01 12:45 | 1040 |
      | solar  | DAM    | 2026-06-01 12:00 | 200  |
      | solar  | RTPD   | 2026-06-01 12:00 | 185  |
      | solar  | RTPD   | 2026-06-01 12:15 | 210  |
      | solar  | RTPD   | 2026-06-01 12:30 | 190  |
      | solar  | RTPD   | 2026-06-01 12:45 | 230  |
      | wind   | DAM    | 2026-06-01 12:00 | 100  |
      | wind   | RTPD   | 2026-06-01 12:00 | 101  |
      | wind   | RTPD   | 2026-06-01 12:15 | 102  |
      | wind   | RTPD   | 2026-06-01 12:30 | 103  |
      | wind   | RTPD   | 2026-06-01 12:45 | 104  |
    # Net demand was forecast at 700 MW, then at 694, 688, 717 and 706. Its parts' extremes would give 40 + 15 - 1.
    Then uncertainty includes
      | series     | extreme | value |
      | demand     | max     | 40    |
      | demand     | min     | -20   |
      | solar      | max     | 30    |
      | solar      | min     | -15   |
      | wind       | max     | 4     |
      | wind       | min     | 1     |
      | net_demand | max     | 17    |
      | net_demand | min     | -12   |

  @DAME-BRQ-02040 @DAME-BRQ-02080
  Scenario: An area's errors are added interval by interval, so they partly cancel
    Given the forecasts
      | baa | market | interval_start   | mw  |
      | A   | DAM    | 2026-06-01 12:00 | 100 |
      | A   | RTPD   | 2026-06-01 12:00 | 130 |
      | A   | RTPD   | 2026-06-01 12:15 | 100 |
      | A   | RTPD   | 2026-06-01 12:30 | 100 |
      | A   | RTPD   | 2026-06-01 12:45 | 80  |
      | B   | DAM    | 2026-06-01 12:00 | 100 |
      | B   | RTPD   | 2026-06-01 12:00 | 90  |
      | B   | RTPD   | 2026-06-01 12:15 | 100 |
      | B   | RTPD   | 2026-06-01 12:30 | 100 |
      | B   | RTPD   | 2026-06-01 12:45 | 115 |
    Then uncertainty includes
      | area     | series     | extreme | value |
      | A        | demand     | max     | 30    |
      | B        | demand     | max     | 15    |
      | DAM_AREA | demand     | max     | 20    |
      | DAM_AREA | demand     | min     | -5    |
      | DAM_AREA | net_demand | max     | 20    |

  @FRPDY-BRQ003
  Scenario: A fifteen-minute error is the extreme of three binding RTD forecasts, less RTPD's advisory one
    Given the advisory forecasts
      | baa | kind   | market | interval_start   | mw  |
      | A   | demand | RTPD   | 2026-06-01 12:15 | 100 |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 12:15 | 102 |
      | RTD    | 2026-06-01 12:15 | 103 |
      | RTD    | 2026-06-01 12:20 | 96  |
      | RTD    | 2026-06-01 12:25 | 108 |
      | RTD    | 2026-06-01 12:30 | 150 |
    Then uncertainty includes
      | horizon | series     | extreme | value |
      | RTPD    | net_demand | max     | 8     |
      | RTPD    | net_demand | min     | -4    |

  @FRPDY-BRQ002
  Scenario: A five-minute error is one sample, the binding forecast less the advisory one of the run before
    Given the advisory forecasts
      | baa | kind   | market | interval_start   | mw  |
      | A   | demand | RTD    | 2026-06-01 12:00 | 100 |
      | A   | demand | RTD    | 2026-06-01 13:00 | 100 |
    And the forecasts
      | market | interval_start   | mw  |
      | RTD    | 2026-06-01 12:00 | 97  |
      | ACTUAL | 2026-06-01 13:00 | 150 |
    # What was measured over an hour says nothing about five minutes.
    Then uncertainty includes
      | horizon | series     | value |
      | RTD     | net_demand | -3    |
    And area_periods is
      | area     | interval_start   | two_samples |
      | A        | 2026-06-01 12:00 | no          |
      | EIM_AREA | 2026-06-01 12:00 | no          |
    And uncertainty has no row for
      | extreme |
      | min     |

  @DAME-BRQ-02040
  Scenario: An hour with no RTPD forecast goes by what was measured, and one with only some is left out
    Given the forecasts
      | market | interval_start   | mw  |
      | DAM    | 2026-06-01 12:00 | 100 |
      | ACTUAL | 2026-06-01 12:00 | 107 |
      | DAM    | 2026-06-01 13:00 | 100 |
      | ACTUAL | 2026-06-01 13:00 | 109 |
      | RTPD   | 2026-06-01 13:00 | 105 |
      | DAM    | 2026-06-01 14:00 | 100 |
    Then known_outcome is
      | interval_start   | measured |
      | 2026-06-01 12:00 | yes      |
    And uncertainty includes
      | series | extreme | value |
      | demand | max     | 7     |
    And uncertainty has no row for
      | extreme |
      | min     |

  @DAME-BRQ-02040
  Scenario: One series with binding forecasts is enough for two samples
    Given the known outcome
      | horizon | interval_start   | baa | kind   | measured |
      | DAM     | 2026-06-01 12:00 | A   | demand | yes      |
      | DAM     | 2026-06-01 12:00 | A   | wind   | no       |
      | DAM     | 2026-06-01 12:00 | B   | demand | yes      |
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    Then area_periods is
      | area     | two_samples |
      | A        | yes         |
      | B        | no          |
      | DAM_AREA | yes         |

  @DAME-BRQ-02040
  Scenario: An hour that lacks a series is left out for its BAA and the area, but not for other BAAs
    Given the known outcome
      | horizon | interval_start   | baa | kind   | measured |
      | DAM     | 2026-06-01 12:00 | A   | demand | no       |
      | DAM     | 2026-06-01 12:00 | A   | wind   | no       |
      | DAM     | 2026-06-01 12:00 | B   | demand | no       |
      | DAM     | 2026-06-01 13:00 | A   | demand | no       |
      | DAM     | 2026-06-01 13:00 | B   | demand | no       |
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    Then area_periods is
      | area     | hour_ending |
      | A        | 13          |
      | B        | 13          |
      | DAM_AREA | 13          |
      | B        | 14          |
