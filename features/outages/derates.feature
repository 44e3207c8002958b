Feature: Outages derate resources

  Background:
    Given a day of 4 hours
    And the resources
      | resource | pmax |
      | A        | 100  |

  Scenario: An hour is derated by the most that is out at once
    Given the outages
      | resource | outage | start            | end              | curtailment_mw |
      | A        | O1     | 2026-05-31 12:00 | 2026-06-01 00:30 | 30             |
      | A        | O2     | 2026-06-01 00:30 | 2026-06-01 03:00 | 40             |
      | A        | O3     | 2026-06-01 01:45 | 2026-06-01 02:10 | 25             |
      | A        | O3     | 2026-06-01 02:10 | 2026-06-01 02:20 | 90             |
    And the operating_limits
      | resource | hour | upper |
      | A        | 1    | 80    |
      | A        | 2    | 10    |
      | A        | 4    | 120   |
    # O1 ends as O2 starts, so they do not add.
    Then outage_derates is
      | hour | value |
      | 1    | 40    |
      | 2    | 65    |
      | 3    | 130   |
    And derated_limit is
      | hour | value |
      | 1    | 60    |
      | 2    | 10    |
      | 3    | 0     |
      | 4    | 120   |

  Scenario: A submitted outage derates only once it is approved
    Given unless stated, the submit_outage have
      | start_time       | end_time         |
      | 2026-06-01 01:00 | 2026-06-01 02:00 |
    And the events
      | at               | event          | resource | outage | nature_of_work | curtailment_mw |
      | 2026-05-20 09:00 | submit_outage  | A        | O1     | OTHER          | 10             |
      |                  | submit_outage  | A        | O2     | RTU_RIG        | 20             |
      |                  | submit_outage  | A        | O3     | UNIT_TESTING   | 40             |
      |                  | approve_outage | A        | O2     |                |                |
      |                  | approve_outage | A        | O3     |                |                |
      |                  | cancel_outage  | A        | O3     |                |                |
    Then outage_derates is
      | hour | value |
      | 2    | 20    |

  Scenario: The market replaces what an outage takes
    Given the resources
      | resource | resource_type | pmax |
      | DEAR     | generator     | 100  |
      | LOAD     | load          | 80   |
    And the energy_bids
      | resource | segment | to_mw | price |
      | A        | 1       | 100   | 20    |
      | DEAR     | 1       | 100   | 50    |
    And the self_schedules
      | resource | mw |
      | LOAD     | 80 |
    And unless stated, the resources have
      | node |
      | N    |
    And unless stated, the nodes have
      | baa  |
      | CISO |
    And the outages
      | resource | outage | start            | end              | curtailment_mw |
      | A        | O1     | 2026-06-01 01:00 | 2026-06-01 02:00 | 70             |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | energy |
      | A        | 1    | 80     |
      | A        | 2    | 30     |
      | DEAR     | 2    | 50     |
