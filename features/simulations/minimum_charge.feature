Feature: The minimum state of charge after a RUC shortfall
  In the critical hour, which is the third, GAS and STORE can make 140 MW against a forecast of 165. STORE must begin it
  with the 40 MWh that RUC counts on. It can charge 25 in an hour, so it must end the first hour with 15.

  Background:
    Given a day of 3 hours
    And the nodes
      | node | baa  | typical_load |
      | CITY | CISO | 100          |
    And the resources
      | resource | resource_type | sc    | node | pmin | pmax | must_run |
      | GAS      | generator     | BIRCH | CITY | 0    | 100  | yes      |
      | STORE    | storage       | ALDER | CITY | -25  | 40   | no       |
      | HOMES    | load          | CEDAR | CITY | 0    | 200  | no       |
    And the storage limits
      | resource | max_charge | initial_charge |
      | STORE    | 160        | 60             |
    And the ra showings
      | resource | generic_mw |
      | STORE    | 40         |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 100   | 30    |
      | STORE    | 1       | 0     | 10    |
      | STORE    | 2       | 40    | 45    |
    And the self schedules
      | resource | hour | mw  |
      | HOMES    | 1    | 60  |
      | HOMES    | 2    | 60  |
      | HOMES    | 3    | 130 |
    And unless stated, the forecasts have
      | baa  | kind   |
      | CISO | demand |
    And the forecasts
      | market | interval_start   | mw  |
      | DAM    | 2026-06-01 00:00 | 60  |
      | DAM    | 2026-06-01 01:00 | 60  |
      | DAM    | 2026-06-01 02:00 | 165 |
    And the events
      | at               | event              | from_day   | start_hour | end_hour |
      | 2026-05-31 09:00 | set_critical_hours | 2026-06-01 | 2          | 3        |

  @RAE-MKT002
  Scenario: The shortfall, the critical hour and the binding minimums are published
    When every stage runs
    And the ISO operator opens minimum_charge_control
    Then the page's minimum_charge_for_approval is
      | resource | hour | mwh |
      | STORE    | 1    | 15  |
      | STORE    | 2    | 40  |
      | STORE    | 3    | 0   |
    And SC ALDER gets no rows of binding_minimum_state_of_charge
    When they submit approve_minimum_charge
      | day        | at               |
      | 2026-06-01 | 2026-05-31 13:00 |
    And they submit transfer_minimum_charge
      | day        |
      | 2026-06-01 |
    And every stage runs
    Then SC ALDER gets binding_minimum_state_of_charge
      | trade_date | resource | hour | minimum_mwh |
      | 2026-06-01 | STORE    | 1    | 15          |
      | 2026-06-01 | STORE    | 2    | 40          |
    And the public gets ruc_under_supply
      | OPR_DT     | OPR_HR | CRITICAL_HOUR | INFEASIBLE | INFEASIBILITY_MW |
      | 2026-06-01 | 1      | N             | N          | 0                |
      | 2026-06-01 | 2      | N             | N          | 0                |
      | 2026-06-01 | 3      | Y             | Y          | 25               |
    And the public gets no rows of minimum_charge_deactivations
    And SC BIRCH gets no rows of binding_minimum_state_of_charge
    And the public is refused binding_minimum_state_of_charge

  @RAE-MKT003
  Scenario: A deactivation is published beside them, and real time draws the store below its minimum
    Given the events
      | at               | event                   | day        |
      | 2026-05-31 13:00 | approve_minimum_charge  | 2026-06-01 |
      |                  | transfer_minimum_charge | 2026-06-01 |
    And the resources
      | resource | sc    | node | pmax | must_run |
      | PEAKER   | BIRCH | CITY | 100  | yes      |
    # It bids no RCU, so RUC cannot count on it.
    And the energy bids
      | resource | segment | to_mw | price |
      | PEAKER   | 1       | 100   | 200   |
    # The peak comes an hour early.
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 01:00 | 130 |
      | RTPD   | 2026-06-01 01:15 | 130 |
      | RTPD   | 2026-06-01 01:30 | 130 |
      | RTPD   | 2026-06-01 01:45 | 130 |
      | RTPD   | 2026-06-01 02:00 | 90  |
      | RTPD   | 2026-06-01 02:15 | 90  |
      | RTPD   | 2026-06-01 02:30 | 90  |
      | RTPD   | 2026-06-01 02:45 | 90  |
    And real_time_last_hour is 2
    When the ruc stage runs
    And the ISO operator opens minimum_charge_control
    And they submit deactivate_minimum_charge
      | day        | at               |
      | 2026-06-01 | 2026-06-01 00:02 |
    And they submit confirm_deactivation
      | day        | at               |
      | 2026-06-01 | 2026-06-01 00:03 |
    And every stage runs
    Then SC ALDER gets binding_minimum_state_of_charge
      | trade_date | resource | hour | minimum_mwh |
      | 2026-06-01 | STORE    | 1    | 15          |
      | 2026-06-01 | STORE    | 2    | 40          |
    And the public gets ruc_under_supply
      | OPR_DT     | OPR_HR | CRITICAL_HOUR | INFEASIBLE | INFEASIBILITY_MW |
      | 2026-06-01 | 1      | N             | N          | 0                |
      | 2026-06-01 | 2      | N             | N          | 0                |
      | 2026-06-01 | 3      | Y             | Y          | 25               |
    And the public gets minimum_charge_deactivations
      | OPR_DT     | DEACTIVATED_AT   |
      | 2026-06-01 | 2026-06-01 00:03 |
    # STORE makes 30 MW all hour, and ends it with 60 - 30 MWh. Its minimum of 40 would have called on PEAKER.
    And rt_schedules includes
      | rt_market | resource | interval_start   | mw | state_of_charge | lmp |
      | RTD       | STORE    | 2026-06-01 01:55 | 30 | 30              | 45  |
    And SC ALDER is refused minimum_charge_control
