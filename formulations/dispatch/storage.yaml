- table: storage_limits
  keys: [resource]
  says: The energy that a storage resource can hold. One without a row is limited only in MW.
  columns:
    max_charge: {says: The most that it can hold., unit: MWh, minimum: 0}
    min_charge: {says: The least that it must keep., unit: MWh, default: 0, minimum: 0}
    initial_charge: {says: What it holds as the day begins., unit: MWh, minimum: 0}
    final_charge: {says: The least that it must hold as the day ends., unit: MWh, default: 0, minimum: 0}
    efficiency: {says: The share of charging energy that can be discharged again., default: 1, minimum: 0, maximum: 1}

- check: storage_limits_are_consistent
  basis: practice
  topic: master_file
  says: Energy limits belong to a resource that stores energy, and it begins and ends within them.
  for_each: storage_limits
  require: stores_energy and min_charge <= initial_charge <= max_charge and final_charge <= max_charge
  otherwise: stop
  message: >-
    {resource} must be of a type that stores energy, and begin and end between {min_charge} and {max_charge} MWh.

- variable: charging
  basis: practice
  says: The MW that a storage resource draws.
  for_each: [storage_limits, hour]
  unit: MW

- variable: is_charging
  basis: practice
  says: Whether it charges in the hour, which keeps a lossy store from burning energy by doing both.
  for_each: [storage_limits, hour]
  where: efficiency < 1
  type: binary

- constraint: charging_is_negative_energy
  basis: practice
  says: What a store discharges is its schedule plus what it draws, and is never negative.
  for_each: charging
  holds: energy + charging >= 0

- constraint: charges_or_discharges
  basis: practice
  says: A store either charges or discharges in an hour.
  for_each: is_charging
  holds: charging <= -pmin * is_charging and energy + charging <= pmax * (1 - is_charging)

- constraint: charging_follows_the_bid
  basis: practice
  says: A store draws only what its bid leaves uncleared below zero, so even a relaxation pays the spread to do both.
  follows_from:
    [charges_or_discharges, energy, output, online, operating_range, economic_energy, energy_offers, dispatched,
     self_scheduled, charging_cut, energy_bid_is_one_curve, rt_energy_bid_is_valid, default_energy_bid_is_one_curve,
     variable_costs_are_one_curve]
  for_each: [is_charging, operating_range]
  where: not committed
  let:
    below_zero: sum(dispatched, over=segment, where=energy_offers[to_mw] <= 0)
  holds: charging + floor + charging_cut + below_zero <= pumped + unbid_charging

- variable: state_of_charge
  basis: practice
  says: The energy in store at the end of the hour.
  for_each: [storage_limits, hour]
  unit: MWh
  lower: min_charge
  upper: max_charge

- constraint: state_of_charge_balance
  basis: practice
  says: The store falls by what is discharged, and rises by what is drawn less the losses.
  for_each: [storage_limits, hour]
  let:
    discharging: energy + charging
    gained: (efficiency * charging - discharging) * interval_length
  holds: state_of_charge == prev(state_of_charge, opening[charge]) + gained

- constraint: final_charge_is_reached
  basis: practice
  says: A store ends the day with its final charge, or with as much of it as a derate allows.
  for_each: [storage_limits, charge_range]
  where: not exists(next(hour_start)) and final_charge > lowest
  holds: state_of_charge >= min(final_charge, highest)
  penalty: energy_limit_penalty * penalty_scale
