- table: self_schedules
  keys: [resource, hour]
  says: MW that a resource will produce or take at any price.
  columns:
    mw: {says: "The amount, below zero for storage that charges.", unit: MW}
    supported_by:
      says: For a high-priority (PT) export, the resource that backs it.
      refers: resource
      optional: true
    priority:
      says: How late it is cut. Blank means LPT for an export without support, and otherwise PT.
      fill: '"LPT" if role == "intertie" and side == "demand" and not exists(supported_by) else "PT"'

- dimension: priority
  says: "The rank of a self-schedule: an existing transmission right, a price taker, or a lower-priority price taker."
  members: [ETC, PT, LPT]

- check: self_schedule_in_range
  basis: practice
  says: A self-schedule lies between Pmin and Pmax.
  for_each: self_schedules
  require: pmin <= mw <= pmax
  otherwise: reject
  message: "{resource} self-schedules {mw} MW in hour {hour}; its range is {pmin} to {pmax} MW."

- check: virtual_bids_have_a_price
  basis: practice
  says: A virtual bid cannot be a self-schedule.
  for_each: self_schedules
  require: role != "virtual"
  otherwise: reject
  message: "{resource} is virtual, so it cannot self-schedule in hour {hour}."

- check: flex_ra_self_schedules_only_pmin
  implements: [DAME-BRQ-04040]
  says: A Flex RA resource may self-schedule its Pmin and no more.
  for_each: self_schedules
  where: ra_showings[flex_mw] > 0
  require: mw <= pmin
  otherwise: reject
  message: "{resource} is Flex RA, so it may self-schedule only its Pmin of {pmin} MW in hour {hour}, not {mw} MW."

- check: only_exports_are_supported
  implements: [DAME-BRQ-04070]
  says: A supporting resource is a supply resource, and what it supports is an export.
  for_each: self_schedules
  where: exists(supported_by)
  require: resource_type in ["export_15min", "export_hourly"] and at(side, resource=supported_by) == "supply"
  otherwise: stop
  message: "{resource} names {supported_by} as its support, but only an export can, and it must name a supply resource."

- table: daily_energy_limits
  keys: [resource]
  implements: [DAME-BRQ-04072]
  says: The least and most energy that a supply resource bids to deliver over the day.
  columns:
    minimum: {says: "The least, which may be negative: a limit on net charging.", unit: MWh, optional: true}
    maximum: {says: The most., unit: MWh, default: unlimited}

- check: daily_energy_limits_in_order
  implements: [DAME-BRQ-04072]
  says: A supply resource may bid a daily minimum of either sign, up to its maximum.
  for_each: daily_energy_limits
  require: side == "supply" and default(minimum <= maximum, true)
  otherwise: reject
  message: "{resource} bids {minimum} to {maximum} MWh a day; the limits must be in order, and are for supply only."
