- derive: reversed_schedules
  implements: [DAME-BRQ-09610]
  says: An untagged ISO intertie schedule is reversed as far as the FMM takes it below its IFM energy with RCU and RCD.
  for_each: [intertie_tags, settlement_quarters]
  let:
    reliability: at(da_award, product="RCU") - at(da_award, product="RCD")
    reversed_mw: da_schedules[mw] + injection_sign * reliability - at(settled_schedules[mw], rt_market="RTPD")
    fmm_price: default(settled_schedules[lmp], settled_tie_prices[lmp], settled_prices[lmp], da_schedules[lmp])
    gain: injection_sign * (da_schedules[lmp] - at(fmm_price, rt_market="RTPD"))
  where: role == "intertie" and baa == iso_baa and not tagged_before_hasp and default(reversed_mw > 0, false)
  keyed_by: [resource, interval_start]
  columns:
    mwh: {value: reversed_mw * quarter_hours, default: 0}
    gained: {value: "reversed_mw * quarter_hours * max(gain, 0)", default: 0}

- charge: hasp_reversal
  implements: [DAME-BRQ-09610]
  says: It gives up what it gained from the gap between the day-ahead and FMM prices.
  for_each: intertie_tags
  let:
    owed: sum(reversed_schedules[gained], over=settlement_quarters)
  where: owed > 0
  columns:
    party: sc
    quantity: sum(reversed_schedules[mwh], over=settlement_quarters)
    amount: owed

- charge: hasp_reversal_return
  basis: practice
  says: What is collected goes to the BAA's measured demand.
  for_each: [baa, sc in demand_weight, hour]
  let:
    weight: at(demand_weight, demand_basis="measured")
  where: hasp_reversal_revenue > 0 and weight > 0
  columns:
    party: sc
    quantity: weight
    amount: allocate(-hasp_reversal_revenue, weight, over=sc)

- derive: hasp_reversal_revenue
  basis: practice
  says: What a BAA collects in an hour.
  for_each: [baa, hour]
  value: sum(amount, over=hasp_reversal)
