@RAE-BRQ002
Feature: Setting the substitution parameters
  Each outage leaves 40 MW of its resource's 60 of RA on 10 June, so it owes 20. June's window opens 45 days before
  1 June, on 17 April.

  Background:
    Given the resources
      | resource | sc    | pmax |
      | A        | ALDER | 100  |
      | B        | ALDER | 100  |
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2026-06-01 | 60 |
      | B        | 2026-06-01 | 60 |
    And unless stated, the submit_outage have
      | outage | start_time       | end_time         | curtailment_mw |
      | O1     | 2026-06-10 00:00 | 2026-06-11 00:00 | 60             |

  Scenario: A new show period holds for those that begin later, and one that has begun keeps its deadline
    Given the events
      | at               | event         | resource |
      | 2026-05-04 07:00 | submit_outage | A        |
      | 2026-05-04 09:00 | submit_outage | B        |
    When the ISO operator opens substitution_setup
    Then the page's substitution_parameters is
      | evaluation_window | show_period | changed_at |
      | 45                | 24          |            |
    When they submit set_substitution_parameters
      | show_period | at               |
      | 72          | 2026-05-04 10:00 |
    And they submit set_substitution_parameters
      | evaluation_window | at               |
      | 50                | 2026-05-06 00:00 |
    Then the page's substitution_parameters is
      | evaluation_window | show_period | changed_at       |
      | 50                | 72          | 2026-05-06 00:00 |
    # A: the run of 4 May + 5 minutes + 24 hours. B: that of 5 May + 5 minutes + 72 hours.
    And substitution_processes is
      | resource | state  | deadline         |
      | A        | missed | 2026-05-05 08:05 |
      | B        | open   | 2026-05-08 08:05 |

  Scenario Outline: A new window moves the run that an obligation awaits, but never into the past
    Given the events
      | at               | event         | resource |
      | 2026-04-01 07:00 | submit_outage | A        |
    When the ISO operator opens substitution_setup
    And they submit set_substitution_parameters
      | evaluation_window | at   |
      | <days>            | <at> |
    Then substitution_requirements is
      | state   | run_at |
      | <state> | <run>  |

    # 30 days before 1 June is 2 May, and 60 days is 2 April.
    Examples:
      | days | at               | state    | run              |
      | 30   | 2026-04-10 12:00 | pending  | 2026-05-02 08:00 |
      | 60   | 2026-04-10 12:00 | pending  | 2026-04-11 08:00 |
      | 30   | 2026-04-17 08:00 | assigned | 2026-04-17 08:00 |

  Scenario: A window of no days leaves no run before the first of the month
    Given the events
      | at               | event                       | resource | start_time       | end_time         | evaluation_window |
      | 2026-04-01 07:00 | submit_outage               | A        | 2026-06-01 00:00 | 2026-06-03 00:00 |                   |
      | 2026-04-02 07:00 | set_substitution_parameters |          |                  |                  | 0                 |
    Then substitution_requirements is
      | day        | state   |
      | 2026-06-01 | none    |
      | 2026-06-02 | pending |

  Scenario: An assigned obligation keeps the run that revises it, if the new window leaves it no other
    Given the events
      | at               | event                       | resource | outage | start_time       | curtailment_mw | evaluation_window |
      | 2026-05-04 07:00 | submit_outage               | A        | O1     | 2026-06-01 00:00 |                |                   |
      | 2026-05-04 09:00 | change_outage               | A        | O1     |                  | 70             |                   |
      | 2026-05-04 10:00 | set_substitution_parameters |          |        |                  |                | 0                 |
    Then substitution_requirements includes
      | day        | state   | mw | run_at           |
      | 2026-06-01 | pending | 20 | 2026-05-05 08:00 |

  Scenario: A change needs a value that makes sense
    When the ISO operator opens substitution_setup
    And they submit set_substitution_parameters
      | show_period | at               |
      |             | 2026-06-01 09:00 |
    Then the page shows "Refused. Give an evaluation window, a show period or both."
    When they submit set_substitution_parameters
      | show_period |
      | -1          |
    Then the page shows "Refused."
    And substitution_changes is empty

  Scenario: A scheduling coordinator reads the parameters, and only the ISO sets them
    When SC ALDER opens substitution_setup
    Then the page's substitution_parameters is
      | evaluation_window | show_period |
      | 45                | 24          |
    And on the page, "form.entry" reads nothing
    And BAA entity PACE is refused substitution_setup
    And the public is refused substitution_parameters
