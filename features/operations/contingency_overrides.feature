Feature: Overriding contingencies

  Rule: An override reaches the real-time markets from its time on

    Background:
      Given the contingency lists
        | baa  | contingency | ems_active |
        | PACE | LINE        | no         |
        | PACE | BANK        | yes        |
        | CISO | PATH        | no         |

    @EIM20-BRQ-040 @EIM20-BRQ-045
    Scenario: An EIM operator activates and deactivates for all three markets
      Given the events
        | at               | event                | baa  | contingency | action     |
        | 2026-05-31 20:00 | override_contingency | PACE | LINE        | activate   |
        |                  | override_contingency | PACE | BANK        | deactivate |
      Then active_contingencies includes
        | contingency | real_time_market | value |
        | LINE        | STUC             | yes   |
        | LINE        | RTPD             | yes   |
        | LINE        | RTD              | yes   |
        | BANK        | STUC             | no    |
        | BANK        | RTPD             | no    |
        | BANK        | RTD              | no    |
        | PATH        | RTD              | no    |

    @EIM20-BRQ-040
    Scenario: Each hour keeps the setting that it began with, and a release goes back to the EMS's
      Given a day of 4 hours
      And the events
        | at               | event                | baa  | contingency | action     |
        | 2026-06-01 00:30 | override_contingency | PACE | BANK        | deactivate |
        |                  | override_contingency | PACE | LINE        | activate   |
        | 2026-06-01 02:00 | override_contingency | PACE | BANK        | release    |
        |                  | override_contingency | PACE | LINE        | release    |
        | 2026-06-01 02:10 | override_contingency | PACE | BANK        | deactivate |
        |                  | override_contingency | PACE | LINE        | activate   |
      Then active_contingencies includes
        | contingency | hour | value |
        | BANK        | 1    | yes   |
        | BANK        | 2    | no    |
        | BANK        | 3    | yes   |
        | BANK        | 4    | no    |
        | LINE        | 1    | no    |
        | LINE        | 2    | yes   |
        | LINE        | 3    | no    |
        | LINE        | 4    | yes   |
      And contingency_changes includes
        | contingency | override_number | since            | active |
        | BANK        | 1               | 2026-06-01 00:30 | no     |
        | BANK        | 2               | 2026-06-01 02:00 | yes    |
        | LINE        | 3               | 2026-06-01 02:10 | yes    |

    @EIM20-BRQ-040 @EIM20-BRQ-045
    Scenario: An operator cannot touch another BAA's contingency
      Given the events
        | at               | event                | baa  | contingency | action   |
        | 2026-05-31 20:00 | override_contingency | PACE | PATH        | activate |
      Then the findings are
        | rule                           | message                                     |
        | override_is_of_own_contingency | PATH is not on the contingency list of PACE |
      And contingency_changes is empty

    @EIM20-BRQ-045
    Scenario: Only the ISO overrides each market apart
      Given the events
        | at               | event                | baa  | contingency | action     | markets |
        | 2026-05-31 20:00 | override_contingency | PACE | LINE        | activate   | RTD     |
        |                  | override_contingency | CISO | PATH        | activate   | STUC    |
        |                  | override_contingency | CISO | PATH        | activate   | RTD     |
        |                  | override_contingency | CISO | PATH        | deactivate | RTPD    |
      Then eim_override_is_for_all_markets finds
        | baa  | message            |
        | PACE | Choose ALL markets |
      And active_contingencies includes
        | contingency | real_time_market | value |
        | LINE        | RTD              | no    |
        | PATH        | STUC             | yes   |
        | PATH        | RTPD             | no    |
        | PATH        | RTD              | yes   |

  @EIM20-BRQ-042
  Rule: An EIM operator has at most 15 contingencies active

    Background:
      Given the contingency lists
        | baa  | contingency | ems_active |
        | PACE | EMS_01      | yes        |
        | PACE | EMS_02      | yes        |
        | PACE | EMS_03      | yes        |
        | PACE | EMS_04      | yes        |
        | PACE | EMS_05      | yes        |
        | PACE | EMS_06      | yes        |
        | PACE | EMS_07      | yes        |
        | PACE | EMS_08      | yes        |
        | PACE | EMS_09      | yes        |
        | PACE | EMS_10      | yes        |
        | PACE | EMS_11      | yes        |
        | PACE | EMS_12      | yes        |
        | PACE | EMS_13      | yes        |
        | PACE | EMS_14      | yes        |
        | PACE | LINE        | no         |
        | PACE | BANK        | no         |
        | NEVP | TIE         | yes        |
        | CISO | PATH        | no         |
      And unless stated, the override_contingency have
        | baa  |
        | PACE |

    Scenario: With 14 activated by the EMS, the second activation is one too many
      Given the events
        | at               | event                | contingency | action   |
        | 2026-06-01 08:00 | override_contingency | LINE        | activate |
        | 2026-06-01 08:01 | override_contingency | BANK        | activate |
      Then activations_are_within_the_limit finds
        | contingency | message                                                                                                                                              |
        | BANK        | Attempted activation count has exceeded the 15 contingency maximum limit. If needed, please deactivate contingencies to allow for other activations. |
      And contingency_overrides is
        | contingency | state     |
        | LINE        | activated |

    Scenario: A deactivation makes room, and its release needs room again
      Given the events
        | at               | event                | contingency | action     |
        | 2026-06-01 08:00 | override_contingency | LINE        | activate   |
        | 2026-06-01 08:01 | override_contingency | EMS_01      | deactivate |
        | 2026-06-01 08:02 | override_contingency | BANK        | activate   |
        | 2026-06-01 08:03 | override_contingency | EMS_01      | release    |
      Then activations_are_within_the_limit finds
        | contingency |
        | EMS_01      |

    Scenario: At the limit, whatever adds no active contingency is allowed
      Given the events
        | at               | event                | contingency | action     |
        | 2026-06-01 08:00 | override_contingency | LINE        | activate   |
        | 2026-06-01 08:01 | override_contingency | EMS_01      | activate   |
        | 2026-06-01 08:02 | override_contingency | BANK        | deactivate |
        | 2026-06-01 08:03 | override_contingency | BANK        | release    |
        | 2026-06-01 08:04 | override_contingency | EMS_02      | deactivate |
        | 2026-06-01 08:05 | override_contingency | BANK        | activate   |
        | 2026-06-01 08:06 | override_contingency | EMS_02      | deactivate |
      Then the findings are empty

    Scenario: The limit does not bind the ISO
      Given active_contingency_limit is 0
      And the events
        | at               | event                | baa  | contingency | action   |
        | 2026-06-01 08:00 | override_contingency | CISO | PATH        | activate |
        |                  | override_contingency | PACE | LINE        | activate |
      Then activations_are_within_the_limit finds
        | baa  |
        | PACE |
