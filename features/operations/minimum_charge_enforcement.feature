@RAE-BRQ115
Feature: Deactivating the minimum state of charge for the day

  Background:
    Given a day of 3 hours
    And the binding minimum charge
      | resource | mwh |
      | NORTH    | 80  |
      | SOUTH    | 30  |

  Scenario: A confirmed deactivation lifts the current hour and later ones, for every store
    Given the events
      | at               | event                     | day        |
      | 2026-06-01 00:50 | deactivate_minimum_charge | 2026-06-01 |
      | 2026-06-01 01:10 | confirm_deactivation      | 2026-06-01 |
    Then minimum_charge_deactivation is
      | value            |
      | 2026-06-01 01:10 |
    And enforced_minimum_charge is
      | resource | hour | value |
      | NORTH    | 1    | 80    |
      | SOUTH    | 1    | 30    |

  Scenario: A request alone changes nothing
    Given the events
      | at               | event                     | day        |
      | 2026-06-01 00:50 | deactivate_minimum_charge | 2026-06-01 |
    Then minimum_charge_deactivation is empty
    And enforced_minimum_charge includes
      | resource | hour | value |
      | NORTH    | 3    | 80    |

  Scenario: A request that was taken back cannot be confirmed
    Given the events
      | at               | event                     | day        |
      | 2026-06-01 00:50 | deactivate_minimum_charge | 2026-06-01 |
      | 2026-06-01 00:51 | keep_minimum_charge       | 2026-06-01 |
      | 2026-06-01 00:52 | confirm_deactivation      | 2026-06-01 |
    Then minimum_charge_enforcement is
      | day        | state  |
      | 2026-06-01 | active |
    And the findings are
      | message                         |
      | confirm_deactivation is refused |

  Scenario: A request lapses at midnight
    Given the events
      | at               | event                     | day        |
      | 2026-06-01 23:50 | deactivate_minimum_charge | 2026-06-01 |
      | 2026-06-02 00:00 | confirm_deactivation      | 2026-06-01 |
    Then minimum_charge_enforcement is
      | day        | state  | since            |
      | 2026-06-01 | active | 2026-06-02 00:00 |

  Scenario: It is final for its day, and the next day is active again
    Given the events
      | at               | event                     | day        |
      | 2026-05-31 10:00 | deactivate_minimum_charge | 2026-05-31 |
      |                  | confirm_deactivation      | 2026-05-31 |
      | 2026-05-31 11:00 | keep_minimum_charge       | 2026-05-31 |
    Then the findings are
      | message                        |
      | is deactivated, which is final |
    And minimum_charge_deactivation is empty
    And enforced_minimum_charge includes
      | resource | hour | value |
      | NORTH    | 1    | 80    |

  Scenario: Tomorrow cannot be deactivated today
    Given the events
      | at               | event                     | day        |
      | 2026-05-31 23:00 | deactivate_minimum_charge | 2026-06-01 |
    Then deactivation_is_for_today finds
      | day        | outcome  |
      | 2026-06-01 | rejected |
