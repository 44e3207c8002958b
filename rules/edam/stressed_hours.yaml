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

- parameter: net_load_peak_first_hour
  implements: [EIBPR-BRQ-002]
  says: The first hour ending of the net load peak.
  type: integer
  value: 17

- parameter: net_load_peak_last_hour
  implements: [EIBPR-BRQ-002]
  says: The last hour ending of the net load peak.
  type: integer
  value: 21

- parameter: ra_credits
  implements: [EIBPR-BRQ-002]
  says: The capacity that counts toward resource adequacy without being shown, such as utility demand response.
  unit: MW
  value: 0
  minimum: 0

- derive: criterion_is_met
  implements: [EIBPR-BRQ-001, EIBPR-BRQ-002, EIBPR-BRQ-003]
  says: Each criterion is tried for every hour, and only for the ISO's own BAA.
  for_each: [baa, hour, criterion]
  where: baa == iso_baa
  let:
    called: declared_conditions[called_at]
    in_time: date_of(called) < trade_date - 1 or (date_of(called) < trade_date and hour_ending_of(called) <= day_ahead_close)
    operational: min(ra_showings[generic_mw], operating_range[uol])
    needed: at(rse_evaluation[obligation], direction="up")
    has_ra: exists(needed) and any(must_offer, over=resource)
    net_needed: needed - sum(baa_ver_forecast, over=kind)
  cases:
    - {when: declared, then: "exists(declared_conditions) and (not needs_notice or default(in_time, true))"}
    - {when: criterion == "NET_LOAD_PEAK", then: "net_load_peak_first_hour <= hour_ending_of(hour_start) <= net_load_peak_last_hour"}
    - {when: criterion == "RA_SHORT", then: "has_ra and sum(operational, over=resource) + ra_credits < needed"}
    - {otherwise: "has_ra and sum(operational, over=resource, where=not is_ver) + ra_credits < net_needed"}

- derive: stressed_hours
  implements: [EIBPR-BRQ-001, EIBPR-BRQ-003C, EIBPR-BRQ-004]
  says: An hour is stressed if it meets any criterion, and the most prominent of those is its reason.
  for_each: [baa in criterion_is_met, hour]
  let:
    first: min(prominence, over=criterion, where=criterion_is_met)
  columns:
    stressed: any(criterion_is_met, over=criterion)
    reason_code: {value: "pick(criterion, over=criterion, where=prominence == default(first, 0))", optional: true}
    reason_comment: {value: "pick(wording, over=criterion, where=prominence == default(first, 0))", optional: true}
