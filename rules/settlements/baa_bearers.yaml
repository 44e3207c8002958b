- derive: iso_bearers
  implements: [EIBPR-BRQ-140, EIBPR-BRQ-143, EIBPR-BRQ-145]
  says: What EDAM charges or pays to the ISO BAA as a whole is shared by metered demand.
  for_each: demand_weight
  where: baa == iso_baa and demand_basis == "metered"
  keyed_by: [baa, sc, hour]
  value: demand_weight

- derive: entity_bearers
  basis: practice
  says: Any other BAA settles such amounts through its own entity.
  for_each: [baa, hour]
  where: baa != iso_baa
  keyed_by: [baa, {sc: entity_sc}, hour]
  value: 1
  unit: MWh

- derive: baa_bearers
  basis: practice
  says: The weights by which each BAA's amounts reach scheduling coordinators.
  for_each: iso_bearers or entity_bearers
  value: default(iso_bearers, entity_bearers)
