Feature: The days that are sampled
  The trade date is Monday 1 June 2026, unless a scenario says otherwise.

  Rule: Imbalance reserves

    Background:
      Given the studied horizon
        | horizon | value |
        | DAM     | yes   |

    @DAME-BRQ-02011 @DAME-BRQ-02050
    Scenario: A year of history is kept, up to the day before the trade date
      Then retained_days includes
        | day        |
        | 2025-06-01 |
        | 2026-05-31 |
      And retained_days has no row for
        | day        |
        | 2025-05-31 |
        | 2026-06-01 |

    @DAME-BRQ-02050
    Scenario Outline: Each new day pushes the oldest out
      Given the trade date is <trade date>
      And retention_days is 2
      Then retained_days is
        | day     |
        | <first> |
        | <last>  |

      Examples:
        | trade date | first      | last       |
        | 2026-06-01 | 2026-05-30 | 2026-05-31 |
        | 2026-06-02 | 2026-05-31 | 2026-06-01 |

    @DAME-BRQ-02011
    Scenario: By default the sample is the last 90 days, and the 90 that followed this date a year ago
      # 29 + 30 + 31 days from 3 March to 31 May, and 30 + 31 + 29 from 1 June to 29 August.
      Then sample_days includes
        | day        |
        | 2025-06-01 |
        | 2025-08-29 |
        | 2026-03-03 |
        | 2026-05-31 |
      And sample_days has no row for
        | day        |
        | 2025-08-30 |
        | 2026-03-02 |

    @DAME-BRQ-02011
    Scenario: Each side of a symmetrical sample has its own length, and nothing comes from before the matching date
      Given days_backward is 1
      And days_forward is 2
      And retention_days is 400
      Then sample_days is
        | day        |
        | 2025-06-01 |
        | 2025-06-02 |
        | 2026-05-31 |

    @DAME-BRQ-02011 @DAME-BRQ-02050
    Scenario: Across a leap day, the matching date is 366 days old and no longer kept
      Given the trade date is 2028-06-01
      And days_backward is 0
      And days_forward is 3
      Then sample_days is
        | day        |
        | 2027-06-02 |
        | 2027-06-03 |

    @DAME-BRQ-02011
    Scenario: A rolling sample is the last 180 days
      Given sampling_scheme is rolling
      # 29 days of December, then 31 + 28 + 31 + 30 + 31.
      Then sample_days includes
        | day        |
        | 2025-12-03 |
        | 2026-05-31 |
      And sample_days has no row for
        | day        |
        | 2025-06-01 |
        | 2025-12-02 |

    @DAME-BRQ-02005
    Scenario: For imbalance reserves, weekends and holidays are weekdays
      Given retention_days is 3
      And the holidays
        | day        |
        | 2026-05-29 |
      Then sample_days is
        | day        | value   |
        | 2026-05-29 | weekday |
        | 2026-05-30 | weekday |
        | 2026-05-31 | weekday |

  Rule: Flexible ramp has its own settings

    Background:
      Given the studied horizon
        | horizon | value |
        | DAM     | yes   |
        | RTPD    | yes   |
        | RTD     | yes   |

    @DAME-BRQ-02011
    Scenario: One product's scheme leaves the others alone
      Given retention_days[RTD] is 3
      And days_backward is 0
      And days_forward is 0
      And days_forward[RTPD] is 2
      And sampling_scheme[DAM] is rolling
      And rolling_days[DAM] is 1
      # 1 June 2025 was a Sunday.
      Then sample_days is
        | horizon | day        |
        | DAM     | 2026-05-31 |
        | RTPD    | 2025-06-02 |

    @DAME-BRQ-02005
    Scenario: On a weekday, only imbalance reserves learn from the weekend
      Given retention_days is 3
      Then sample_days is
        | horizon | day        |
        | DAM     | 2026-05-29 |
        | DAM     | 2026-05-30 |
        | DAM     | 2026-05-31 |
        | RTPD    | 2026-05-29 |
        | RTD     | 2026-05-29 |

    @DAME-BRQ-02005
    Scenario: On a Saturday, flexible ramp learns from weekends and holidays
      Given the trade date is 2026-05-30
      And retention_days is 7
      And the holidays
        | day        |
        | 2026-05-25 |
      Then sample_days includes
        | horizon | day        | value   |
        | RTPD    | 2026-05-23 | weekend |
        | RTPD    | 2026-05-24 | weekend |
        | RTPD    | 2026-05-25 | weekend |
        | DAM     | 2026-05-26 | weekday |
      And sample_days has no row for
        | horizon | day        |
        | RTPD    | 2026-05-26 |
        | RTPD    | 2026-05-29 |
