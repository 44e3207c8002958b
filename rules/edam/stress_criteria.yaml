- table: stress_criteria
  defines: criterion
  implements: [EIBPR-BRQ-002, EIBPR-BRQ-003]
  says: What makes an hour stressed in the ISO's BAA, the most prominent reason first.
  columns:
    prominence: {says: Its rank as a reason code., type: integer}
    declared: {says: "Whether operators declare it, rather than the rules finding it.", type: boolean}
    needs_notice: {says: Whether it counts only if called before the day-ahead market closes., type: boolean}
    wording: {says: The reason comment., type: text}
  rows: |
    criterion              | prominence | declared | needs_notice | wording
    EEA_WATCH              | 1          | yes      | yes          | An energy emergency alert watch was called.
    TRANSMISSION_EMERGENCY | 2          | yes      | no           | There is a wide-area transmission emergency.
    FLEX_ALERT             | 3          | yes      | yes          | A Flex Alert was called.
    RESTRICTED_MAINTENANCE | 4          | yes      | no           | Maintenance is restricted.
    D2_RUC_INFEASIBLE      | 5          | yes      | no           | The advisory RUC two days ahead fell short.
    RA_SHORT               | 6          | no       | no           | RA capacity is short of demand and reserves.
    NET_RA_SHORT           | 7          | no       | no           | Net RA capacity is short of net demand and reserves.
    NET_LOAD_PEAK          | 8          | no       | no           | The hour is in the net load peak.

- table: declared_conditions
  keys: [criterion, hour]
  implements: [EIBPR-BRQ-002, EIBPR-BRQ-003]
  says: The conditions that operators have declared for the ISO's BAA.
  columns:
    called_at: {says: When it was called. Blank means in time., type: time, optional: true}
    comment: {says: The operator's public reason comment. Blank uses the criterion's., type: text, optional: true}

- check: condition_is_one_that_is_declared
  basis: practice
  says: What the rules work out cannot also be declared.
  for_each: declared_conditions
  require: declared
  otherwise: stop
  message: "{criterion} is worked out from the case, and cannot be declared."

- parameter: day_ahead_close
  implements: [EIBPR-BRQ-003]
  says: The hour of the clock, on the day before, at which the day-ahead market closes.
  type: integer
  value: 10
  minimum: 3
  maximum: 23

- derive: conditions_in_force
  implements: [EIBPR-BRQ-002, EIBPR-BRQ-003]
  says: A declared condition counts, but an alert only if it was called before the market closed.
  for_each: declared_conditions
  let:
    before_close: date_of(called_at) == trade_date - 1 and hour_ending_of(called_at) <= day_ahead_close
    in_time: date_of(called_at) < trade_date - 1 or before_close
  where: not needs_notice or default(in_time, true)
  value: true
