Feature: What a planned outage owes

  Background:
    Given the resources
      | resource | pmax |
      | A        | 100  |
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-05-01 | 55 |
      | A        | 2021-06-01 | 55 |
    And unless stated, the outages have
      | resource | outage | start            | end              | curtailment_mw |
      | A        | O1     | 2021-06-01 00:00 | 2021-06-02 00:00 | 60             |

  @RAE-BRQ011
  Scenario: One outage owes what it takes of the RA range
    # Appendix 6.2.2.5, cases 1a and 1b, which differ only in whether the system is short. 55 - (100 - 60) = 15.
    Given the outages
      | end              |
      | 2021-07-01 00:00 |
    Then outage_stack includes
      | outage | available_mw | ra_mw |
      | O1     | 40           | 55    |
    And monthly_outage_obligations is
      | outage | ra_month   | days | peak_mw |
      | O1     | 2021-06-01 | 30   | 15      |

  @RAE-BRQ011
  Scenario Outline: Two outages stack in the order of their submission
    # Appendix 6.2.2.5. Case 2a' is 2a again: its printed 60 MW would exceed the RA.
    Given the outages
      | outage | curtailment_mw | submitted        |
      | PO1    | <first>        | 2021-03-10 09:00 |
      | PO2    | <second>       | 2021-03-30 09:00 |
    Then outage_stack is
      | outage | available_mw | overlap_mw    |
      | PO1    | <left>       | <first_owes>  |
      | PO2    | 25           | <second_owes> |
    And outage_obligations is
      | outage | value         |
      | PO1    | <first_owes>  |
      | PO2    | <second_owes> |

    Examples:
      | case | first | second | left | first_owes | second_owes |
      | 2a   | 60    | 15     | 40   | 15         | 15          |
      | 2a"  | 15    | 60     | 85   | 0          | 30          |

  @RAE-BRQ011
  Scenario: Outages with no time come first, and ties go by number
    Given the outages
      | outage | curtailment_mw | submitted        |
      | O1     | 30             | 2021-03-02 09:00 |
      | O3     | 10             | 2021-03-01 09:00 |
      | O2     | 20             | 2021-03-01 09:00 |
      | O10    | 10             |                  |
      | O9     | 40             |                  |
    # O9 leaves 60, O10 50, O2 30 and O3 20. O1 can take only those last 20.
    Then outage_stack is
      | outage | available_mw | overlap_mw |
      | O9     | 60           | 0          |
      | O10    | 50           | 5          |
      | O2     | 30           | 20         |
      | O3     | 20           | 10         |
      | O1     | 0            | 20         |

  @RAE-BRQ011
  Scenario: A day counts with its greatest curtailment, against all its RA
    Given the outages
      | start            | end              | curtailment_mw |
      | 2021-06-01 06:00 | 2021-06-01 12:00 | 70             |
      | 2021-06-01 12:00 | 2021-06-03 00:01 | 50             |
    And the ra_additions
      | resource | day        | cpm_mw | substitute_mw |
      | A        | 2021-06-02 | 10     | 3             |
    # 55 - 30, then 55 + 10 + 3 - 50, then 55 - 50.
    Then outage_obligations is
      | day        | value |
      | 2021-06-01 | 25    |
      | 2021-06-02 | 18    |
      | 2021-06-03 | 5     |

  @RAE-BRQ011
  Scenario: A month with a Pmax of its own stacks from that
    Given the ra_plans
      | resource | ra_month   | mw | pmax_mw |
      | A        | 2021-07-01 | 55 | 80      |
    And the outages
      | start            | end              |
      | 2021-07-01 00:00 | 2021-07-02 00:00 |
    # 55 - (80 - 60)
    Then outage_obligations is
      | value |
      | 35    |

  @RAE-BRQ005
  Scenario: The process applies to a planned outage that touches an RA month
    Given the outages
      | outage  | outage_type | start            | end              |
      | TOUCHES | PLANNED     | 2021-06-30 23:00 | 2021-07-02 00:00 |
      | JULY    | PLANNED     | 2021-07-01 00:00 | 2021-07-02 00:00 |
      | TRIP    | FORCED      | 2021-06-01 00:00 | 2021-06-02 00:00 |
    Then substitution_applies is
      | outage  | value |
      | TOUCHES | true  |
      | JULY    | false |
      | TRIP    | false |
    And outage_obligations is
      | outage  | day        | value |
      | TOUCHES | 2021-06-30 | 15    |
      | TOUCHES | 2021-07-01 | 0     |

  @RAE-BRQ006
  Scenario: Exempt outages owe nothing, but keep their place in the stack
    Given the outages
      | outage | nature_of_work       | curtailment_mw |
      | O1     | TRANSMISSION_INDUCED | 50             |
      | O2     | OFF_PEAK_OPPORTUNITY | 10             |
      | O3     | PLANT_MAINTENANCE    | 10             |
    Then outage_obligations is
      | outage | value |
      | O3     | 10    |

  @RAE-BRQ006
  Scenario: The exempt natures of work can be changed
    Given substitution_exempt[TRANSMISSION_INDUCED] is false
    And substitution_exempt[UNIT_TESTING] is true
    And the outages
      | outage | nature_of_work       |
      | O1     | TRANSMISSION_INDUCED |
      | O2     | UNIT_TESTING         |
    Then outage_obligations is
      | outage | value |
      | O1     | 15    |

  @RAE-BRQ014
  Scenario: Obligations begin with June 2021
    Given the outages
      | start            |
      | 2021-05-31 00:00 |
    Then outage_obligations is
      | day        | value |
      | 2021-06-01 | 15    |

  @RAE-BRQ014 @RAE-BRQ008
  Scenario: With an earlier first month, each month has its own obligation
    Given first_substitution_month is 2021-05-01
    And the outages
      | start            | end              | curtailment_mw |
      | 2021-05-29 00:00 | 2021-05-30 00:00 | 10             |
      | 2021-05-30 00:00 | 2021-05-31 00:00 | 60             |
      | 2021-05-31 00:00 | 2021-06-01 00:00 | 70             |
      | 2021-06-01 00:00 | 2021-06-02 00:00 | 50             |
    Then monthly_outage_obligations is
      | ra_month   | days | peak_mw |
      | 2021-05-01 | 2    | 25      |
      | 2021-06-01 | 1    | 5       |

  Scenario Outline: Rows that contradict each other refuse the case
    Given the outages
      | start            | end              | outage_type | nature_of_work |
      | 2021-06-01 00:00 | 2021-06-02 00:00 | PLANNED     | OTHER          |
      | <start>          | 2021-06-03 00:00 | <type>      | <nature>       |
    When <check> is checked
    Then it fails with "<words>"

    Examples:
      | start            | type    | nature  | check                      | words                      |
      | 2021-06-03 00:00 | PLANNED | OTHER   | outage_row_has_a_length    | not after its start        |
      | 2021-06-01 23:00 | PLANNED | OTHER   | outage_rows_do_not_overlap | before an earlier one ends |
      | 2021-06-02 00:00 | FORCED  | OTHER   | outage_rows_agree          | the same outage_type       |
      | 2021-06-02 00:00 | PLANNED | RTU_RIG | outage_rows_agree          | and nature_of_work         |

  Scenario: An RA month goes by its first day
    Given the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-07-15 | 55 |
    When ra_plan_names_a_month is checked
    Then it fails with "as 2021-07-01, not 2021-07-15"
