@RAE-BRQ108
Feature: Approving and transferring the minimum state of charge
  The trade date is 2026-06-01. Only SHOWN is an RA resource.

  Background:
    Given a day of 2 hours
    And the resources
      | resource | resource_type | baa  | pmin | pmax |
      | SHOWN    | storage       | CISO | -50  | 50   |
      | MERCHANT | storage       | CISO | -50  | 50   |
    And the storage limits
      | resource | max_charge | initial_charge |
      | SHOWN    | 200        | 100            |
      | MERCHANT | 200        | 100            |
    And the ra showings
      | resource | generic_mw |
      | SHOWN    | 50         |
    And the minimum state of charge
      | resource | hour | mwh |
      | SHOWN    | 1    | 80  |
      | SHOWN    | 2    | 30  |
      | MERCHANT | 1    | 60  |
      | MERCHANT | 2    | 10  |
    And the ruc balance
      | baa  | hour | shortfall |
      | CISO | 1    | 0         |
      | CISO | 2    | 25        |
    And unless stated, the approve_minimum_charge have
      | day        |
      | 2026-06-01 |
    And unless stated, the transfer_minimum_charge have
      | day        |
      | 2026-06-01 |

  Scenario: After a shortfall in any hour, a transfer binds every hour of each RA store
    Given the events
      | at               | event                   |
      | 2026-05-31 13:00 | approve_minimum_charge  |
      | 2026-05-31 13:05 | transfer_minimum_charge |
    Then binding_minimum_charge is
      | resource | hour | mwh |
      | SHOWN    | 1    | 80  |
      | SHOWN    | 2    | 30  |

  Scenario: Nothing binds without a shortfall in the store's BAA
    Given no ruc balance
    And the ruc balance
      | baa  | shortfall |
      | CISO | 0         |
      | PACE | 40        |
    And the events
      | at               | event                   |
      | 2026-05-31 13:00 | approve_minimum_charge  |
      | 2026-05-31 13:05 | transfer_minimum_charge |
    Then binding_minimum_charge is empty

  Scenario: Nothing binds that was approved but not transferred in time
    Given the events
      | at               | event                   |
      | 2026-05-31 14:00 | approve_minimum_charge  |
      | 2026-06-01 00:00 | transfer_minimum_charge |
    Then transfer_precedes_the_day finds
      | day        | outcome  |
      | 2026-06-01 | rejected |
    And binding_minimum_charge is empty

  Scenario: A transfer needs an approval, which needs the next day's published results
    Given the events
      | at               | event                   |
      | 2026-05-30 14:00 | approve_minimum_charge  |
      | 2026-05-31 12:59 | approve_minimum_charge  |
      | 2026-05-31 13:05 | transfer_minimum_charge |
    Then the findings are
      | rule                         | message                            |
      | approval_follows_publication | only on the day before, from 13:00 |
      | approval_follows_publication | only on the day before, from 13:00 |
      | minimum_charge_transfers     | is refused                         |
    And binding_minimum_charge is empty

  Scenario: Each transfer overwrites the last, and stands until the next
    Given the events
      | at               | event                   |
      | 2026-05-31 13:00 | approve_minimum_charge  |
      | 2026-05-31 13:05 | transfer_minimum_charge |
      | 2026-05-31 15:00 | approve_minimum_charge  |
      | 2026-05-31 15:01 | approve_minimum_charge  |
      | 2026-05-31 15:05 | transfer_minimum_charge |
      | 2026-05-31 17:00 | approve_minimum_charge  |
    Then the findings are empty
    And binding_minimum_charge is
      | resource | hour | transferred_at   |
      | SHOWN    | 1    | 2026-05-31 15:05 |
      | SHOWN    | 2    | 2026-05-31 15:05 |

  Scenario: Another day's transfer does not count
    Given the events
      | at               | event                   | day        |
      | 2026-05-30 13:00 | approve_minimum_charge  | 2026-05-31 |
      | 2026-05-30 13:05 | transfer_minimum_charge | 2026-05-31 |
    Then binding_minimum_charge is empty
