- dimension: export
  says: A resource, in its role as an export that another one supports.
  same_as: resource

- derive: export_support
  implements: [DAME-BRQ-04070]
  says: A supporting resource stands behind the self-schedule of each PT export that names it.
  for_each: self_schedules
  where: exists(supported_by) and priority != "LPT"
  keyed_by: [{resource: supported_by}, {export: resource}, hour]
  value: mw

- derive: rcu_obligation
  implements: [DAME-BRQ-04030, DAME-BRQ-04031, DAME-BRQ-04060, DAME-BRQ-04070, DAME-BRQ-05000]
  says: VERs, RA resources and resources that support exports must offer RCU, within certification and Pmax.
  for_each: [certified_capacity, hour]
  unit: MW
  let:
    as_ver: certified_capacity if is_ver else 0
    as_ra: energy_bid_range if must_offer else 0
    as_support: sum(export_support, over=export)
    owed: min(max(as_ver, as_ra, as_support), certified_capacity, pmax)
  where: product == "RCU" and owed > 0 and in_edam
  value: owed
  default: 0

- derive: clean_capacity_bids
  implements: [DAME-BRQ-04031, DAME-BRQ-04060, DAME-BRQ-04070, DAME-BRQ-04080, DAME-BRQ-04090, DAME-BRQ-05000]
  says: An RCU bid that falls short is extended at its own price, and a missing one is inserted at the default bid.
  for_each: capacity_bids or rcu_obligation
  let:
    own: exists(capacity_bids)
  columns:
    mw: max(default(capacity_bids[mw], 0), rcu_obligation)
    price: capacity_bids[price] if own else default_availability_bids[price]
    origin:
      cases:
        - {when: not own, then: '"inserted"'}
        - {when: "capacity_bids[mw] < rcu_obligation", then: '"extended"'}
        - {otherwise: '"submitted"'}

- check: rcu_bid_left_as_submitted
  implements: [DAME-BRQ-04031, DAME-BRQ-04060, DAME-BRQ-04070, DAME-BRQ-05000]
  says: A scheduling coordinator is told of each RCU bid that was inserted or extended.
  for_each: clean_capacity_bids
  where: clear_markets
  require: origin == "submitted"
  otherwise: warn
  message: "{resource} owes RCU in hour {hour}: its bid was {origin}, to {mw} MW at {price} $/MWh."
