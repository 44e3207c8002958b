Feature: Reports on the minimum state of charge

  Background:
    Given a day of 3 hours
    And the resources
      | resource | resource_type | sc    |
      | STORE    | storage       | ALDER |
    And the storage limits
      | resource | min_charge | max_charge |
      | STORE    | 10         | 100        |
    And the charge derates
      | resource | hour | least |
      | STORE    | 2    | 40    |
    And the binding minimum charge
      | resource | hour | mwh |
      | STORE    | 1    | 80  |
      | STORE    | 2    | 40  |
      | STORE    | 3    | 10  |
    And the ruc balance
      | baa  | hour | shortfall |
      | CISO | 1    | 0         |
      | CISO | 2    | 0.5       |
      | CISO | 3    | 0         |
    And critical_hours_start is 1
    And critical_hours_end is 3
    And unless stated, the events have
      | day        |
      | 2026-06-01 |
    And the events
      | at               | event                     |
      | 2026-06-01 01:10 | deactivate_minimum_charge |

  @RAE-BRQ124 @RAE-BRQ125
  Scenario: From the day of activation an SC gets the minimums that are above the hour's lower limit
    Given minimum_charge_activation is 2026-06-01
    Then SC ALDER gets binding_minimum_state_of_charge
      | trade_date | resource | hour | minimum_mwh | lower_limit |
      | 2026-06-01 | STORE    | 1    | 80          | 10          |
    And SC ALDER gets binding_minimum_state_of_charge with just the columns trade_date, resource, hour, minimum_mwh, lower_limit
    And SC BIRCH gets no rows of binding_minimum_state_of_charge
    And the public is refused binding_minimum_state_of_charge

  @RAE-BRQ128 @RAE-BRQ129
  Scenario: Every hour is published with RUC's shortfall, on a day without any too
    Given minimum_charge_activation is 2026-06-01
    And a run of 2026-06-02 is served too, with the ruc balance
      | baa  | hour | shortfall |
      | CISO | 1    | 0         |
    Then the public gets ruc_under_supply?run=2026-06-01
      | BAA_ID | OPR_HR | CRITICAL_HOUR | INFEASIBLE | INFEASIBILITY_MW |
      | CISO   | 1      | N             | N          | 0                |
      | CISO   | 2      | Y             | Y          | 0.5              |
      | CISO   | 3      | Y             | N          | 0                |
    And the public gets ruc_under_supply with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, BAA_ID, CRITICAL_HOUR, INFEASIBLE, INFEASIBILITY_MW
    And the public gets ruc_under_supply?run=2026-06-02
      | OPR_DT     | INFEASIBLE | INFEASIBILITY_MW |
      | 2026-06-02 | N          | 0                |

  @RAE-BRQ127 @RAE-BRQ129
  Scenario: A deactivation is published with the time of its confirmation
    Given minimum_charge_activation is 2026-06-01
    And the events
      | at               | event                |
      | 2026-06-01 01:12 | confirm_deactivation |
    Then the public gets minimum_charge_deactivations
      | OPR_DT     | DEACTIVATED_AT   |
      | 2026-06-01 | 2026-06-01 01:12 |

  @RAE-BRQ127
  Scenario: A request that is not confirmed is not published
    Then the public gets no rows of minimum_charge_deactivations

  @RAE-BRQ127
  Scenario: Yesterday's deactivation is not published for today
    Given the trade date is 2026-06-02
    And the events
      | at               | event                |
      | 2026-06-01 01:12 | confirm_deactivation |
    Then the public gets no rows of minimum_charge_deactivations

  @RAE-BRQ125 @RAE-BRQ129
  Scenario: Nothing is published before production activation
    Given minimum_charge_activation is 2026-06-02
    And the events
      | at               | event                |
      | 2026-06-01 01:12 | confirm_deactivation |
    Then SC ALDER gets no rows of binding_minimum_state_of_charge
    And the public gets no rows of ruc_under_supply
    And the public gets no rows of minimum_charge_deactivations
