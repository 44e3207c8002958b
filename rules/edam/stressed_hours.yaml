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

- derive: ra_margins
  implements: [EIBPR-BRQ-002]
  says: What the RA in service and the credits leave over demand and reserves, with solar and wind and net of them.
  for_each: [baa, hour]
  let:
    needed: at(rse_evaluation[obligation], direction="up")
    added: at(ra_additions[cpm_mw] + ra_additions[substitute_mw], day=trade_date)
    operational: min(ra_showings[generic_mw] + added, pmax, derated_limit) if derated_limit >= pmin else 0
    of_kind: default(at(forecasts[mw], market="DAM", interval_start=hour_start), baa_ver_forecast)
    net_needed: needed - sum(of_kind, over=kind, where=kind != "demand")
  where: exists(needed) and any(must_offer, over=resource)
  columns:
    gross: sum(operational, over=resource) + ra_credits - needed
    net: sum(operational, over=resource, where=not is_ver) + ra_credits - net_needed

- derive: criterion_is_met
  implements: [EIBPR-BRQ-001, EIBPR-BRQ-002, EIBPR-BRQ-003]
  says: Each criterion is tried for every hour, and only for the ISO's own BAA.
  for_each: [baa, hour, criterion]
  where: baa == iso_baa
  cases:
    - when: criterion == "NET_LOAD_PEAK"
      then: net_load_peak_first_hour <= hour_ending_of(hour_start) <= net_load_peak_last_hour
    - when: criterion == "RA_SHORT"
      then: default(ra_margins[gross] < 0, false)
    - when: criterion == "NET_RA_SHORT"
      then: default(ra_margins[net] < 0, false)
    - otherwise: exists(conditions_in_force)

- derive: stressed_hours
  implements: [EIBPR-BRQ-001, EIBPR-BRQ-003C, EIBPR-BRQ-004]
  says: An hour is stressed if it meets any criterion, and the most prominent of those is its reason.
  for_each: [baa in criterion_is_met, hour]
  let:
    first: min(prominence, over=criterion, where=criterion_is_met)
    explained: default(declared_conditions[comment], wording)
  columns:
    stressed: any(criterion_is_met, over=criterion)
    reason_code: {value: "pick(criterion, over=criterion, where=prominence == default(first, 0))", optional: true}
    reason_comment: {value: "pick(explained, over=criterion, where=prominence == default(first, 0))", optional: true}
