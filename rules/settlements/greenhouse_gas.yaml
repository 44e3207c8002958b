- derive: ghg_imbalance
  basis: practice
  says: The FMM's attribution is settled whole and RTD's for its change, each at minus the greenhouse gas component.
  for_each: [settled_periods, settled_schedules]
  let:
    attributed: settled_schedules[ghg_attribution]
    before: at(attributed, rt_market="RTPD", interval_start=quarter) if rt_market == "RTD" else 0
    added: (attributed - before) * duration
  where: added != 0
  columns: {hour: hour, mwh: added, paid: "-added * default(rt_baa_prices[ghg], settled_balances[ghg])"}

- charge: ghg_payment
  basis: practice
  says: A resource is paid for what is attributed to it.
  for_each: [resource, hour]
  where: count(over=ghg_imbalance) > 0
  columns:
    party: sc
    quantity: sum(mwh, over=ghg_imbalance)
    amount: -sum(paid, over=ghg_imbalance)

- derive: ghg_shortfall
  basis: practice
  says: What those payments exceed the greenhouse gas component that was kept back from imbalance energy.
  for_each: hour
  value: sum(paid, over=ghg_imbalance) + sum(mwh * priced_imbalance[ghg], over=priced_imbalance)

- derive: ghg_area_demand
  basis: practice
  says: Each scheduling coordinator's measured demand in the regulation area.
  for_each: [sc in sc_demand, hour]
  let:
    total: sum(sc_demand, over=sc_demand, where=in_ghg_area and demand_basis == "measured")
  where: total > 0
  value: total
  default: 0

- derive: no_ghg_area_demand
  basis: practice
  says: Without any, the unallocated account stands in for it.
  for_each: hour
  where: count(over=ghg_area_demand) == 0
  keyed_by: [{sc: unallocated_account}, hour]
  value: true

- derive: ghg_weight
  basis: practice
  says: The greenhouse gas offset is shared by these weights.
  for_each: ghg_area_demand or no_ghg_area_demand
  value: 1 if exists(no_ghg_area_demand) else ghg_area_demand
  unit: MWh
  default: 0

- charge: rt_ghg_offset
  basis: practice
  says: Demand in the regulation area bears the shortfall.
  for_each: ghg_weight
  where: cents(ghg_shortfall) != 0
  columns: {party: sc, quantity: ghg_weight, amount: "allocate(ghg_shortfall, ghg_weight, over=sc)"}
