- dimension: other_step
  says: A step of a demand curve, beside the one at hand.
  type: integer

- derive: ir_curve_places
  implements: [DAME-BRQ-04132]
  says: A received curve's quantities are put in rising order, and its prices in falling order.
  for_each: ir_demand_curves
  let:
    its_mw: at(ir_demand_curves[to_mw], step=other_step)
    its_price: at(ir_demand_curves[price], step=other_step)
  columns:
    by_mw: sum(1 if its_mw < to_mw or (its_mw == to_mw and other_step <= step) else 0, over=other_step)
    by_price: sum(1 if its_price > price or (its_price == price and other_step <= step) else 0, over=other_step)

- check: ir_demand_curve_falls
  implements: [DAME-BRQ-04134]
  says: A demand curve's steps are numbered from 1, and its prices fall either from step to step or with their MW.
  for_each: ir_demand_curves
  let:
    its_mw: at(ir_demand_curves[to_mw], step=other_step)
    its_price: at(ir_demand_curves[price], step=other_step)
    falls_with_mw: all(its_mw >= to_mw or its_price >= price, over=other_step)
  where: step != 1
  require: exists(prev(price, along=step)) and (price <= prev(price, along=step) or all(falls_with_mw, over=step))
  otherwise: stop
  message: >-
    Step {step} of {baa}'s {ir_product} curve in hour {hour} must follow step {step - 1}, with no higher price.

- parameter: ir_curve_cap
  implements: [DAME-BRQ-02300, DAME-BRQ-04134]
  says: No step of an imbalance reserve demand curve is worth more than this.
  by: direction
  unit: $/MWh
  value: 55
  minimum: 0

- derive: scaled_ir_cap
  implements: [DAME-BRQ-02300]
  says: The cap is scaled like any other penalty price.
  for_each: direction
  value: penalty_scale * ir_curve_cap

- derive: ir_without_curve
  basis: practice
  says: A requirement that comes without a demand curve is one step, valued at the cap.
  for_each: ir_requirement
  where: count(over=ir_curves) == 0
  keyed_by: [baa, direction, hour, {step: 1}]
  value: scaled_ir_cap

- derive: ir_surplus_curve
  implements: [DAME-BRQ-04131, DAME-BRQ-04134, FRPDY-BRQ072, FRPDY-BRQ073, FRPDY-BRQ073A]
  says: The cost of going without is the demand curve, cut or stretched to the requirement, capped and read backward.
  for_each: ir_curves or ir_without_curve
  let:
    begins: prev(ir_curves[to_mw], 0, along=step)
    is_last: not exists(next(ir_curves[to_mw], along=step))
    ends: ir_requirement if is_last else min(ir_curves[to_mw], ir_requirement)
  where: exists(ir_requirement) and begins < ends
  columns:
    from_surplus: ir_requirement - ends
    to_surplus: ir_requirement - begins
    price: min(default(ir_curves[price], ir_without_curve), scaled_ir_cap)
