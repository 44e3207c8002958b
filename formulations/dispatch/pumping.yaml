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
    price: {says: The most that it will pay for its energy., unit: $/MWh}

- check: pumping_bid_is_valid
  basis: practice
  topic: bids
  says: A pumping bid is for a pump, and is priced between the floor and the cap.
  for_each: pumping_bids
  require: exists(pumps) and energy_bid_floor <= price <= energy_bid_cap
  otherwise: reject
  message: >-
    {resource} bids {price} $/MWh to pump in hour {hour}; it needs a row in pumps, and a price from
    {energy_bid_floor} to {energy_bid_cap}.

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
  value: -price * pumped * interval_length
