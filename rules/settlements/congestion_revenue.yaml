# Revenue is positive where the market collects more than it pays.

- derive: da_energy_congestion_revenue
  implements: [DAME-BRQ-09560, DAME-BRQ-09600]
  says: A BAA collects its component of the congestion on every energy schedule, whichever BAA that is in.
  for_each: [owner, hour]
  keyed_by: [{baa: owner}, hour]
  value: -sum(injection_sign * da_schedules[mw] * da_congestion[lmp], over=da_congestion) * interval_length
  unit: $

- derive: ir_congestion_amounts
  implements: [DAME-BRQ-09540, DAME-BRQ-09600]
  says: A BAA's component of the congestion on all imbalance reserve awards, requirements and surplus.
  for_each: [owner, direction, hour]
  let:
    component: da_congestion[irump] if direction == "up" else da_congestion[irdmp]
  keyed_by: [{baa: owner}, direction, hour]
  columns:
    on_awards: sum(at(da_award, product=ir_product) * component, over=da_congestion) * interval_length
    on_requirements: sum(da_ir_requirements[mw] * price, over=da_hub_congestion) * interval_length
    on_surplus: sum(da_ir_surplus[mw] * price, over=da_zone_congestion) * interval_length

- derive: ir_congestion_revenue
  implements: [DAME-BRQ-09540]
  says: It collects that on requirements less surplus, but never less than nothing, and pays that on awards.
  for_each: ir_congestion_amounts
  value: max(on_requirements - on_surplus, 0) - on_awards

- derive: da_congestion_revenue
  implements: [DAME-BRQ-09580, DAME-BRQ-09600]
  says: A BAA's day-ahead congestion revenue is that of energy, IRU and IRD together.
  for_each: [baa, hour]
  value: da_energy_congestion_revenue + sum(ir_congestion_revenue, over=direction)
  unit: $
  default: 0

- parameter: crr_account
  implements: [DAME-BRQ-09580]
  says: The CRR balancing account.
  value: CRR_BALANCING

- charge: da_congestion_offset
  implements: [DAME-BRQ-09580, DAME-BRQ-09600, EIBPR-BRQ-125]
  says: The ISO's revenue or shortfall goes to the CRR balancing account, and another BAA's to its entity.
  for_each: da_congestion_revenue
  where: cents(da_congestion_revenue) != 0
  columns:
    party: crr_account if baa == iso_baa else entity_sc
    energy_revenue: da_energy_congestion_revenue
    reserve_revenue: sum(ir_congestion_revenue, over=direction)
    amount: -da_congestion_revenue
