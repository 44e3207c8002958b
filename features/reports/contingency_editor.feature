Feature: The contingency editor
  The clock of an empty log is at the start of the trade date.

  Background:
    Given the contingency lists
      | baa  | contingency | ems_active |
      | PACE | LINE        | no         |
      | PACE | BANK        | yes        |
      | CISO | PATH        | no         |

  @EIM20-BRQ-040 @EIM20-BRQ-045
  Scenario: An EIM operator overrides its own list, for all three markets
    When BAA entity PACE opens contingency_editor
    And they submit override_contingency
      | contingency | action   |
      | LINE        | activate |
    And they submit override_contingency
      | contingency | action     |
      | BANK        | deactivate |
    Then the page's contingency_settings is
      | contingency | ems_active | stuc | rtpd | rtd | last_override | markets | changed_at       |
      | LINE        | no         | yes  | yes  | yes | activated     | ALL     | 2026-06-01 00:00 |
      | BANK        | yes        | no   | no   | no  | deactivated   | ALL     | 2026-06-01 00:00 |
    And active_contingencies includes
      | contingency | value |
      | LINE        | yes   |
      | BANK        | no    |
    When they submit override_contingency
      | contingency | action  |
      | BANK        | release |
    Then the page's contingency_settings includes
      | contingency | stuc | rtpd | rtd | last_override |
      | BANK        | yes  | yes  | yes | released      |

  @EIM20-BRQ-040 @EIM20-BRQ-045
  Scenario Outline: An EIM operator reaches no other list, and no market alone
    When BAA entity PACE opens contingency_editor
    And they submit override_contingency
      | baa   | contingency   | action   | markets   |
      | <baa> | <contingency> | activate | <markets> |
    Then the page shows "<words>"
    And contingency_overrides is empty
    And SC PACE is refused contingency_editor

    Examples:
      | baa  | contingency | markets | words                                       |
      | CISO | PATH        | ALL     | PACE may not submit override_contingency    |
      | PACE | PATH        | ALL     | PATH is not on the contingency list of PACE |
      | PACE | LINE        | RTD     | Choose ALL markets                          |

  @EIM20-BRQ-045
  Scenario: The ISO has a list for each market
    When the ISO operator opens contingency_editor?baa=CISO
    And they submit override_contingency
      | baa  | contingency | action   | markets |
      | CISO | PATH        | activate | RTPD    |
    Then the page's contingency_settings is
      | contingency | stuc | rtpd | rtd |
      | PATH        | no   | yes  | no  |
    And active_contingencies includes
      | contingency | real_time_market | value |
      | PATH        | STUC             | no    |
      | PATH        | RTPD             | yes   |
      | PATH        | RTD              | no    |

  @EIM20-BRQ-042
  Scenario: The editor counts the EMS's activations, and shows the message at the limit
    Given active_contingency_limit is 1
    When BAA entity PACE opens contingency_editor
    And they submit override_contingency
      | contingency | action   |
      | LINE        | activate |
    Then the page shows "Attempted activation count has exceeded the 1 contingency maximum limit."
    And the page's contingency_activations is
      | baa  | active | limit |
      | PACE | 1      | 1     |
