- table: ir_requirements
  keys: [baa, direction, hour]
  says: The imbalance reserve that each BAA needs, as positive MW in both directions.
  columns:
    mw: {says: The requirement., unit: MW, minimum: 0}

- check: ir_is_bought_for_edam
  implements: [DAME-BRQ-01200]
  says: Imbalance reserves are bought only for BAAs that take part in EDAM.
  for_each: ir_requirements
  require: in_edam
  otherwise: reject
  message: "{baa} is not in EDAM on {trade_date}, so its {ir_product} requirement in hour {hour} is not bought."

- derive: ir_requirement
  implements: [DAME-BRQ-04131]
  says: The requirement that the market buys against.
  for_each: ir_requirements
  value: mw

- dimension: step
  says: The place of a step in a demand curve, counted from 1.
  type: integer

- table: ir_demand_curves
  keys: [baa, direction, hour, step]
  implements: [DAME-BRQ-04131]
  says: What each BAA is willing to pay for imbalance reserve, falling as it has more.
  columns:
    to_mw: {says: "The total MW at the end of the step, positive in both directions.", unit: MW, minimum: 0}
    price: {says: The value of each MW in the step., unit: $/MWh, minimum: 0}

- check: ir_demand_curve_falls
  implements: [DAME-BRQ-04134]
  says: A demand curve's steps are numbered from 1, and rise in MW without rising in price.
  for_each: ir_demand_curves
  where: step != 1
  require: default(to_mw >= prev(to_mw, along=step) and price <= prev(price, along=step), false)
  otherwise: stop
  message: >-
    Step {step} of {baa}'s {ir_product} curve in hour {hour} must follow step {step - 1}, with no fewer MW and no
    higher price.

- parameter: ir_curve_cap
  implements: [DAME-BRQ-04134]
  says: No step of an imbalance reserve demand curve is worth more than this.
  by: direction
  unit: $/MWh
  value: 55
  minimum: 0

- derive: ir_without_curve
  basis: practice
  says: A requirement that comes without a demand curve is one step, valued at the cap.
  for_each: ir_requirement
  where: count(over=ir_demand_curves) == 0
  keyed_by: [baa, direction, hour, {step: 1}]
  value: ir_curve_cap

- derive: ir_surplus_curve
  implements: [DAME-BRQ-04131, DAME-BRQ-04134]
  says: The cost of going without is the demand curve, cut or stretched to the requirement, capped and read backward.
  for_each: ir_demand_curves or ir_without_curve
  let:
    begins: prev(ir_demand_curves[to_mw], 0, along=step)
    is_last: not exists(next(ir_demand_curves[to_mw], along=step))
    ends: ir_requirement if is_last else min(ir_demand_curves[to_mw], ir_requirement)
  where: exists(ir_requirement) and begins < ends
  columns:
    from_surplus: ir_requirement - ends
    to_surplus: ir_requirement - begins
    price: min(default(ir_demand_curves[price], ir_without_curve), ir_curve_cap)
