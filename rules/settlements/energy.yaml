- charge: da_energy
  basis: practice
  says: A day-ahead schedule is paid or charged its price.
  for_each: da_schedules
  where: mw != 0
  let:
    taken: -injection_sign * mw * interval_length
  columns:
    party: sc
    quantity: taken
    price: da_schedules[lmp]
    amount: taken * da_schedules[lmp]

- derive: baa_bearers_outside_the_iso
  basis: practice
  says: Another BAA's entity takes what falls on that BAA, and passes it on under its own tariff.
  for_each: [baa, hour, demand_basis]
  where: baa != iso_baa
  keyed_by: [baa, {sc: entity_sc}, hour, demand_basis]
  value: true

- derive: baa_bearer_weight
  basis: practice
  says: What falls on a BAA as a whole goes by demand in the ISO's, and to the entity in any other.
  for_each: demand_weight or baa_bearers_outside_the_iso
  where: baa == iso_baa or exists(baa_bearers_outside_the_iso)
  value: demand_weight if baa == iso_baa else 1
  unit: MWh
  default: 0

- derive: da_loss_surplus
  basis: practice
  says: Marginal loss prices collect more than the losses cost at the BAA's energy price.
  for_each: [baa, hour]
  let:
    collected: -sum(injection_sign * mw * loss_component, over=da_schedules)
    cost: da_balances[losses] * default(da_balances[price], 0)
  value: (collected - cost) * interval_length
  unit: $

- charge: da_loss_surplus_credit
  basis: practice
  says: That surplus goes back to the BAA, and in the ISO's to measured demand.
  for_each: baa_bearer_weight
  where: demand_basis == "measured" and cents(da_loss_surplus) != 0
  keyed_by: [baa, sc, hour]
  columns:
    party: sc
    baa_amount: da_loss_surplus
    amount: allocate(-da_loss_surplus, baa_bearer_weight, over=sc)

- derive: da_energy_imbalance
  implements: [EIBPR-BRQ-012A]
  says: What the energy component collects in a BAA beyond its losses and transfers, which is nothing if it balances.
  for_each: da_balances
  let:
    taken: losses - sum(injection_sign * da_schedules[mw], over=da_schedules)
  value: taken * price * interval_length - at(baa_transfer_amount, transfer_product="energy")
  unit: $
  default: 0

- charge: da_energy_offset
  implements: [EIBPR-BRQ-012A]
  says: That difference goes back to the BAA, and in the ISO's to measured demand.
  for_each: baa_bearer_weight
  where: demand_basis == "measured" and cents(da_energy_imbalance) != 0
  keyed_by: [baa, sc, hour]
  columns:
    party: sc
    baa_amount: da_energy_imbalance
    amount: allocate(-da_energy_imbalance, baa_bearer_weight, over=sc)
