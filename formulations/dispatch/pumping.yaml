- table: pumps
  keys: [resource]
  says: The pump of each pumped storage resource, which is either off or at its full load.
  columns:
    pump_mw: {says: What it draws., unit: MW, minimum: 0}
    pump_efficiency: {says: The share of that energy that can be generated again., default: 1, minimum: 0, maximum: 1}

- check: pump_belongs_to_pumped_storage
  basis: practice
  topic: master_file
  says: Only pumped storage has a pump.
  for_each: pumps
  require: resource_type == "pumped_storage"
  otherwise: stop
  message: "{resource} has a pump, so its resource_type must be pumped_storage."

- table: pumping_bids
  keys: [resource, hour]
  says: The hours in which a pump may run.
  columns:
    price: {says: The most that it will pay for its energy. Blank is a self-schedule., unit: $/MWh, optional: true}

- check: pumping_bid_is_valid
  basis: practice
  topic: bids
  says: A pumping bid is for a pump, and is priced between the floor and the cap.
  for_each: pumping_bids
  require: exists(pumps) and default(energy_bid_floor <= price <= energy_bid_cap, true)
  otherwise: reject
  message: >-
    {resource} bids to pump in hour {hour}; it needs a row in pumps, and a price that is blank or from
    {energy_bid_floor} to {energy_bid_cap} $/MWh.

- check: pump_is_free_to_run
  basis: practice
  topic: bids
  says: A plant that self-schedules generation cannot also bid to pump in that hour.
  for_each: pumping_bids
  require: default(self_schedules[mw], 0) <= 0
  otherwise: reject
  message: "{resource} self-schedules {self_schedules[mw]} MW of generation in hour {hour}, so it cannot pump then."

- variable: pumping
  basis: practice
  says: Whether a pump runs.
  for_each: pumping_bids
  type: binary
  default: 0

- derive: pumped
  basis: practice
  says: A running pump draws its full load.
  for_each: [pumping_bids, pumps]
  value: pump_mw * pumping
  default: 0

- cost: pumping_benefit
  basis: practice
  says: Pumping is worth what it bids.
  for_each: pumping_bids
  value: -default(price, 0) * pumped * interval_length

- constraint: pumping_self_schedule_is_kept
  basis: practice
  says: Self-scheduled pumping is cut at the same penalty as other demand that takes any price.
  for_each: [pumping_bids, pumps]
  where: not exists(price)
  holds: pumped >= pump_mw
  penalty: at(unserved_demand_penalty, priority="PT") * penalty_hours
  rank: at(unserved_demand_penalty, priority="PT")
