Feature: The operator's control of the minimum state of charge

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
      | resource | mwh |
      | SHOWN    | 80  |
      | MERCHANT | 60  |
    And the ruc balance
      | baa  | hour | shortfall |
      | CISO | 1    | 0         |
      | CISO | 2    | 25        |

  @RAE-BRQ108
  Scenario: What the operator sees and approves binds once it is transferred
    Given the clock advances to 2026-05-31 13:00
    When the ISO operator opens minimum_charge_control
    Then the page's minimum_charge_for_approval is
      | resource | hour | mwh |
      | SHOWN    | 1    | 80  |
      | SHOWN    | 2    | 80  |
    When they submit approve_minimum_charge
      | day        |
      | 2026-06-01 |
    Then binding_minimum_charge is empty
    When they submit transfer_minimum_charge
      | day        | at               |
      | 2026-06-01 | 2026-05-31 13:05 |
    Then the page's minimum_charge_days is
      | day        | approval    | transferred_at   | enforcement |
      | 2026-06-01 | transferred | 2026-05-31 13:05 | active      |
    And binding_minimum_charge is
      | resource | hour | mwh |
      | SHOWN    | 1    | 80  |
      | SHOWN    | 2    | 80  |

  @RAE-BRQ115
  Scenario: Deactivation takes a confirmation, and cannot be undone
    Given the events
      | at               | event                   | day        |
      | 2026-05-31 13:00 | approve_minimum_charge  | 2026-06-01 |
      |                  | transfer_minimum_charge | 2026-06-01 |
    When the ISO operator opens minimum_charge_control
    And they submit deactivate_minimum_charge
      | day        | at               |
      | 2026-06-01 | 2026-06-01 01:10 |
    Then the page's minimum_charge_days is
      | enforcement                                | deactivated_at |
      | active until the deactivation is confirmed |                |
    And minimum_charge_deactivation is empty
    When they submit confirm_deactivation
      | day        |
      | 2026-06-01 |
    And they submit keep_minimum_charge
      | day        |
      | 2026-06-01 |
    Then the page shows "Refused. That cannot be done as things stand. It is not enforced for the rest of the day."
    And the page's minimum_charge_days is
      | enforcement | deactivated_at   |
      | deactivated | 2026-06-01 01:10 |
    And enforced_minimum_charge is
      | resource | hour |
      | SHOWN    | 1    |

  Scenario: No participant has the display
    Then SC ALDER is refused minimum_charge_control
    And BAA entity CISO is refused minimum_charge_for_approval
