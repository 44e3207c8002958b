- parameter: unallocated_account
  basis: practice
  says: The account that holds an amount which nobody is there to bear.
  value: UNALLOCATED

- dimension: demand_basis
  says: "Metered demand is load, and measured demand adds exports. Net of rights leaves out balanced ETC and TOR use."
  members: [metered, metered_net_of_rights, measured, measured_net_of_rights]

- derive: counted_demand
  basis: practice
  says: What each load or export counts for on each basis.
  for_each: [hourly_metered_energy, demand_basis]
  let:
    counts_exports: demand_basis in ["measured", "measured_net_of_rights"]
    is_net: demand_basis in ["metered_net_of_rights", "measured_net_of_rights"]
  where: side == "demand" and (counts_exports or role != "intertie")
  value: max(hourly_metered_energy - (balanced_rights[mw] * interval_length if is_net else 0), 0)
  unit: MWh
  default: 0

- derive: sc_resources
  basis: practice
  says: The resources that each scheduling coordinator has in each BAA.
  for_each: resource
  keyed_by: [baa, sc, resource]
  value: true

- derive: sc_demand
  basis: practice
  says: Each scheduling coordinator's demand in a BAA.
  for_each: [baa, sc in sc_resources, hour, demand_basis]
  let:
    total: sum(counted_demand, over=resource)
  where: total > 0
  value: total
  unit: MWh
  default: 0

- derive: no_demand
  basis: practice
  says: In a BAA without demand, the unallocated account stands in for it.
  for_each: [baa, hour, demand_basis]
  where: sum(sc_demand, over=sc) == 0
  keyed_by: [baa, {sc: unallocated_account}, hour, demand_basis]
  value: true

- derive: demand_weight
  basis: practice
  says: An amount that goes by demand is shared by these weights, of which every BAA has at least one.
  for_each: sc_demand or no_demand
  value: 1 if exists(no_demand) else sc_demand
  unit: MWh
  default: 0
