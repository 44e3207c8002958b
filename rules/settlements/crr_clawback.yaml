- parameter: clawback_threshold
  implements: [DAME-BRQ-07875]
  says: The share of a limit that a holder's virtual flow must exceed before CRR revenue is taken back.
  value: 0.1
  minimum: 0

- derive: virtual_injection
  implements: [DAME-BRQ-07875]
  says: Virtual awards count, and so does what an import or export of the ISO BAA gives up in the fifteen-minute market.
  for_each: da_schedules
  where: real_time_hours and (role == "virtual" or role == "intertie" and baa == iso_baa)
  let:
    in_fmm: default(at(settled_schedules[mw], rt_market="RTPD"), da_schedules[mw])
    given_up: max(da_schedules[mw] - mean(in_fmm, over=settlement_quarters), 0)
  keyed_by: [sc, resource, hour]
  value: injection_sign * (da_schedules[mw] if role == "virtual" else given_up)

- derive: virtual_flow
  implements: [DAME-BRQ-07875]
  says: A holder's flow impact in every scenario goes by the base scenario's shift factors for the same limit.
  for_each: crr_positions
  let:
    factor: default(at(resource_shift_factor, scenario="base"), resource_shift_factor)
  value: sum(virtual_injection * factor, over=virtual_injection)

- derive: fmm_shadow_price
  implements: [DAME-BRQ-07875]
  says: Every scenario is compared with the hour's mean price of the same limit in the fifteen-minute base scenario.
  for_each: crr_constraints
  let:
    settled: rt_flows[shadow_price] if rt_flows[binding] else 0
    in_fmm: at(settled, rt_market="RTPD", rt_scenario="base", branch=flowgate, contingency=flow_case)
  value: mean(in_fmm, over=settlement_quarters)

- charge: crr_clawback
  implements: [DAME-BRQ-07875]
  says: A holder whose virtual flow is large and favours its CRRs gives back what they gained over real-time prices.
  for_each: crr_positions
  let:
    is_large: abs(virtual_flow) > clawback_threshold * abs(da_flows[limit])
    spread: crr_constraints - fmm_shadow_price
    held: crr_positions[flow] * interval_length
  where: is_large and virtual_flow * held > 0 and held * spread > 0
  columns:
    party: sc
    quantity: held
    price: spread
    amount: held * spread
    flow_impact: virtual_flow
