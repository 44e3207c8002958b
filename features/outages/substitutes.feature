@RAE-BRQ013
Feature: Substitutes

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
    And unless stated, the enter_substitute have
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | A        | O1     | S1           | B          | 2021-06-10 | 2021-06-11 | 20 |

  Scenario Outline: A substitute that is not valid is refused
    Given the resources
      | resource | resource_type | pmax |
      | LOAD     | load          | 500  |
    And the events
      | at               | event            | substitution | substitute   | first_day  | mw   |
      | 2021-05-03 07:00 | submit_outage    |              |              |            |      |
      |                  | enter_substitute | S1           | B            | 2021-06-11 | 10   |
      |                  | enter_substitute | S2           | <substitute> | <first>    | <mw> |
    Then substitute_is_valid finds
      | substitution | message                             |
      | S2           | <substitute> cannot provide <mw> MW |

    # On 11 June, B has 50 - 20 - 10 = 20 MW left.
    Examples:
      | substitute | first      | mw |
      | B          | 2021-06-10 | 21 |
      | B          | 2021-06-10 | 0  |
      | B          | 2021-06-12 | 5  |
      | A          | 2021-06-10 | 5  |
      | LOAD       | 2021-06-10 | 5  |

  Scenario Outline: Backstop capacity, known outages and the month's Pmax limit a substitute
    Given the resources
      | resource | pmax |
      | C        | 90   |
    And the ra_plans
      | resource | ra_month   | mw | pmax_mw |
      | C        | 2021-06-01 | 10 | 80      |
    And the ra_additions
      | resource | day        | cpm_mw |
      | C        | 2021-06-11 | 15     |
    And the outages
      | resource | outage | start            | end              | curtailment_mw | submitted        |
      | C        | PAST   | 2021-06-01 00:00 | 2021-06-10 00:00 | 70             |                  |
      | C        | KNOWN  | 2021-06-11 00:00 | 2021-06-11 12:00 | 25             |                  |
      | C        | KNOWN  | 2021-06-11 12:00 | 2021-06-13 00:00 | 5              |                  |
      | C        | LATER  | 2021-06-11 00:00 | 2021-06-12 00:00 | 12             | 2021-06-09 00:00 |
    And the events
      | at               | event            | substitute | mw   |
      | 2021-05-03 07:00 | submit_outage    |            |      |
      |                  | enter_substitute | C          | <mw> |
    # On 11 June, C has 80 - 10 - 15 - 25 = 30 MW to spare when it is entered, and 12 fewer in the end.
    Then <check> finds
      | message   |
      | <message> |

    Examples:
      | mw | check                      | message                |
      | 31 | substitute_is_valid        | C cannot provide 31 MW |
      | 30 | substitute_is_not_oversold | has only 18 MW         |

  Scenario: A withdrawn substitute begins another show period
    Given the events
      | at               | event               | resource | outage | substitution |
      | 2021-05-03 07:00 | submit_outage       | A        | O1     |              |
      | 2021-05-03 12:00 | enter_substitute    | A        | O1     | S1           |
      | 2021-05-20 12:00 | withdraw_substitute | A        | O1     | S1           |
    Then substitution_processes is
      | state | deadline         |
      | open  | 2021-05-21 12:05 |
    And substituted_capacity is empty

  Scenario: A substitute counts, and needs room, only on its own days
    Given the events
      | at               | event            | substitution | first_day  | last_day   | mw |
      | 2021-05-03 07:00 | submit_outage    |              |            |            |    |
      |                  | enter_substitute | S1           | 2021-06-11 | 2021-06-11 | 30 |
      |                  | enter_substitute | S2           | 2021-06-10 | 2021-06-10 | 25 |
    Then substituted_capacity is
      | day        | value |
      | 2021-06-10 | 25    |
      | 2021-06-11 | 30    |

  Scenario: A resource that stands in for two others beyond its Pmax is flagged
    Given the events
      | at               | event            | resource | last_day   |
      | 2021-05-03 07:00 | submit_outage    | A        |            |
      |                  | submit_outage    | C        |            |
      |                  | enter_substitute | A        | 2021-06-11 |
      |                  | enter_substitute | C        | 2021-06-10 |
    And the resources
      | resource | pmax |
      | C        | 100  |
    Then substitute_is_not_oversold finds
      | substitute | day        | message                                            |
      | B          | 2021-06-10 | 40 MW on 2021-06-10, but has only 30 MW beyond its |

  @RAE-BRQ011
  Scenario: Substitutes take over RA capacity, for a forced outage too
    # Appendix 6.2.2.7, on 2 June: 45 MW of supply and 10 of CPM, less substitutes of 25 and 15, leave 15.
    Given the resources
      | resource | pmax |
      | RES      | 150  |
      | SPARE    | 100  |
    And the ra_plans
      | resource | ra_month   | mw |
      | RES      | 2021-06-01 | 45 |
    And the ra_additions
      | resource | day        | cpm_mw |
      | RES      | 2021-06-02 | 10     |
    And unless stated, the submit_outage have
      | resource | start_time       | end_time         |
      | RES      | 2021-06-02 00:00 | 2021-06-03 00:00 |
    And unless stated, the enter_substitute have
      | resource | substitution | substitute | first_day  | last_day   |
      | RES      | S1           | SPARE      | 2021-06-02 | 2021-06-02 |
    And the events
      | at               | event            | outage | outage_type | nature_of_work | curtailment_mw | mw |
      | 2021-04-14 07:00 | submit_outage    | O1     | PLANNED     | OTHER          | 120            |    |
      | 2021-04-15 07:00 | submit_outage    | O2     | FORCED      | PLANT_TROUBLE  | 20             |    |
      | 2021-04-17 07:00 | submit_outage    | O3     | PLANNED     | UNIT_TESTING   | 10             |    |
      | 2021-04-17 12:00 | enter_substitute | O1     |             |                |                | 25 |
      |                  | enter_substitute | O2     |             |                |                | 15 |
    Then assigned_obligations is
      | outage | assigned_mw | short_mw |
      | O1     | 25          | 0        |
      | O3     | 10          | 10       |
    And remaining_ra is
      | resource | day        | value |
      | RES      | 2021-06-02 | 15    |
