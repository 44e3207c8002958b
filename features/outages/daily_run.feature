Feature: The daily run assigns obligations

  Background:
    Given the resources
      | resource | pmax |
      | A        | 100  |
      | B        | 50   |
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-06-01 | 60 |
      | B        | 2021-06-01 | 20 |
    # The outage leaves 40 MW of the 60 of RA, so it owes 20.
    And unless stated, the submit_outage have
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | A        | O1     | 2021-06-10 00:00 | 2021-06-12 00:00 | 60             |
    And unless stated, the change_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the approve_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the enter_substitute have
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | A        | O1     | S1           | B          | 2021-06-10 | 2021-06-11 | 20 |

  @RAE-BRQ003 @RAE-BRQ008
  Scenario Outline: An early outage is first assessed when its month's window opens
    # Appendix 6.2.2.1: the obligation lies in the middle of the outage. 1 June less 45 days is 17 April.
    Given <setting>
    And the events
      | at               | event          | resource | outage | start_time       | end_time         | start            | curtailment_mw |
      | 2021-03-10 09:00 | submit_outage  | A        | O1     | 2021-06-09 00:00 | 2021-06-12 00:00 |                  | 10             |
      |                  | set_breakpoint | A        | O1     |                  |                  | 2021-06-10 00:00 | 60             |
      |                  | set_breakpoint | A        | O1     |                  |                  | 2021-06-11 00:00 | 10             |
    And the clock advances to <run>
    Then substitution_requirements includes
      | day        | state    | mw | since |
      | 2021-06-10 | assigned | 20 | <run> |
    And assigned_obligations is
      | day        |
      | 2021-06-10 |

    Examples:
      | setting                        | run              |
      | the trade date is 2021-06-01   | 2021-04-17 08:00 |
      | substitution_window_days is 30 | 2021-05-02 08:00 |
      | substitution_run_hour is 6     | 2021-04-17 06:00 |

  @RAE-BRQ008
  Scenario Outline: An outage submitted within the window is assessed at the next run
    # Appendix 6.2.2.2
    Given the events
      | at          | event         |
      | <submitted> | submit_outage |
    And the clock advances to <run>
    Then substitution_requirements is
      | day        | state    | mw | since |
      | 2021-06-10 | assigned | 20 | <run> |
      | 2021-06-11 | assigned | 20 | <run> |

    Examples:
      | submitted        | run              |
      | 2021-05-03 07:59 | 2021-05-03 08:00 |
      | 2021-05-03 08:00 | 2021-05-04 08:00 |

  @RAE-BRQ008
  Scenario: The run keeps its hour on a day when the clocks change
    Given the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-11-01 | 60 |
    And the events
      | at               | event         | start_time       | end_time         |
      | 2021-11-06 12:00 | submit_outage | 2021-11-30 00:00 | 2021-12-01 00:00 |
    Then substitution_requirements is
      | state   | run_at           |
      | pending | 2021-11-07 08:00 |
    And assigned_obligations is empty

  @RAE-BRQ003 @RAE-BRQ008 @RAE-BRQ013
  Scenario: An outage over two months has a second obligation when the next window opens
    # Appendix 6.2.2.3. 1 July less 45 days is 17 May.
    Given the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-07-01 | 70 |
    And the events
      | at               | event            | start_time       | end_time         | first_day  | last_day   |
      | 2021-04-20 07:00 | submit_outage    | 2021-06-30 00:00 | 2021-07-02 00:00 |            |            |
      | 2021-04-20 12:00 | enter_substitute |                  |                  | 2021-06-30 | 2021-06-30 |
    And the clock advances to 2021-05-17 08:00
    Then assigned_obligations is
      | ra_month   | day        | assigned_mw | short_mw |
      | 2021-06-01 | 2021-06-30 | 20          | 0        |
      | 2021-07-01 | 2021-07-01 | 30          | 30       |
    And substitution_processes is
      | ra_month   | state       | deadline         |
      | 2021-06-01 | substituted | 2021-04-21 08:05 |
      | 2021-07-01 | open        | 2021-05-18 08:05 |

  @RAE-BRQ008
  Scenario: A new RA plan brings a new obligation, with a new show period
    Given the events
      | at               | event            | resource | ra_month   | mw |
      | 2021-05-03 07:00 | submit_outage    | A        |            |    |
      | 2021-05-03 12:00 | enter_substitute | A        |            | 20 |
      | 2021-05-10 12:00 | load_ra_plan     | A        | 2021-06-01 | 65 |
      |                  | load_ra_plan     | A        | 2021-06-02 | 90 |
    And the clock advances to 2021-05-11 08:00
    Then assigned_obligations includes
      | day        | assigned_mw | substituted_mw | short_mw |
      | 2021-06-10 | 25          | 20             | 5        |
    And substitution_processes is
      | state | deadline         |
      | open  | 2021-05-12 08:05 |
    And loaded_plan_names_a_month finds
      | message                       |
      | as 2021-06-01, not 2021-06-02 |

  @RAE-BRQ009
  Scenario: New dates are assessed again at the next run
    Given the events
      | at               | event         | start_time       | end_time         |
      | 2021-05-03 07:00 | submit_outage | 2021-06-10 00:00 | 2021-06-12 00:00 |
      | 2021-05-03 12:00 | change_outage | 2021-06-11 00:00 | 2021-06-13 00:00 |
    And the clock advances to 2021-05-04 08:00
    Then substitution_requirements is
      | day        | state    | mw | since            |
      | 2021-06-10 | assigned | 0  | 2021-05-04 08:00 |
      | 2021-06-11 | assigned | 20 | 2021-05-03 08:00 |
      | 2021-06-12 | assigned | 20 | 2021-05-04 08:00 |

  @RAE-BRQ003 @RAE-BRQ010
  Scenario: In the current month, obligations run from tomorrow to the month's end
    Given substitution_window_days is 0
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-07-01 | 60 |
    And the events
      | at               | event          | start_time       | end_time         |
      | 2021-06-28 07:00 | submit_outage  | 2021-06-28 12:00 | 2021-07-03 00:00 |
      |                  | approve_outage |                  |                  |
    And the clock advances to 2021-06-28 08:00
    Then assigned_obligations is
      | day        | assigned_mw |
      | 2021-06-29 | 20          |
      | 2021-06-30 | 20          |

  @RAE-BRQ009 @RAE-BRQ010
  Scenario: A change leaves alone a day that will have come by the next run
    Given the events
      | at               | event          | curtailment_mw |
      | 2021-06-09 07:00 | submit_outage  | 60             |
      |                  | approve_outage |                |
      | 2021-06-09 12:00 | change_outage  | 70             |
    And the clock advances to 2021-06-10 08:00
    Then assigned_obligations is
      | day        | assigned_mw | short_mw |
      | 2021-06-10 | 20          | 20       |
      | 2021-06-11 | 30          | 30       |
