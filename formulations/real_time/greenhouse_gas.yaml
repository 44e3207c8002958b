- table: ghg_regulation
  keys: [baa]
  says: Puts a BAA inside or outside the greenhouse gas regulation area, whatever its name.
  columns:
    regulated: {says: Whether it is inside., type: boolean}

- parameter: ladwp_is_regulated
  implements: [FRPDY-BRQ103]
  says: Whether Los Angeles has joined the greenhouse gas regulation area.
  values: {2000-01-01: false, 2021-04-01: true}

- derive: in_ghg_area
  implements: [FRPDY-BRQ103]
  says: The regulation area is made up of California's BAAs.
  for_each: baa
  let:
    is_californian: baa in [iso_baa, "BANC", "TID"] or (baa == "LADWP" and ladwp_is_regulated)
  value: default(ghg_regulation[regulated], is_californian)

- table: ghg_bids
  keys: [resource, hour]
  says: Offers to be counted as serving the regulation area in real time. An hour without any has no attribution.
  columns:
    mw: {says: The most that may be attributed to the resource., unit: MW, minimum: 0}
    price: {says: What it asks on top of its energy bid., unit: $/MWh, minimum: 0}

- check: ghg_bid_is_from_outside
  basis: practice
  says: A greenhouse gas bid is that of physical supply outside the regulation area, other than a store.
  for_each: ghg_bids
  require: not in_ghg_area and side == "supply" and role != "virtual" and not stores_energy
  otherwise: reject
  message: >-
    {resource}'s greenhouse gas bid in hour {hour} is dropped. Only physical supply outside the regulation area that
    does not store energy may make one.

- variable: ghg_attribution
  basis: practice
  says: The part of a resource's output that counts as imported into the regulation area.
  for_each: ghg_bids
  unit: MW
  upper: mw
  default: 0

- constraint: attribution_within_output
  basis: practice
  says: No more is attributed to a resource than it produces.
  for_each: ghg_bids
  holds: ghg_attribution <= output

- cost: ghg_cost
  basis: practice
  says: Attribution costs what was bid for it.
  for_each: ghg_bids
  value: ghg_attribution * price * interval_length

- constraint: ghg_import_is_attributed
  basis: practice
  says: All of the regulation area's net import is attributed, except what base paths carry.
  for_each: hour
  where: count(over=ghg_bids) > 0
  let:
    entering: sum(-path_sign * transfer, over=path_sign, where=in_ghg_area and transfer_type != "base")
  holds: sum(ghg_attribution, over=resource) - entering >= 0
  penalty: transfer_limit_penalty * penalty_hours
  shadow_price: ghg_shadow_price

- derive: ghg_price
  implements: [FRPDY-BRQ088, FRPDY-BRQ089]
  says: Outside the regulation area, energy is worth less by the cost of attributing one more MW.
  for_each: [baa, hour]
  unit: $/MWh
  value: 0 if in_ghg_area else -default(ghg_shadow_price, 0) / interval_length
