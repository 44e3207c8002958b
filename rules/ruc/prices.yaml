# In RUC the price of energy at a node is that of reliability energy. RCU adds to that energy and RCD takes from it.

- derive: ruc_prices
  implements: [DAME-BRQ-05160, DAME-BRQ-05170]
  says: The prices of RCU and RCD at each node, whose components are each other's opposites.
  for_each: [node, hour]
  columns:
    rcump: lmp
    rcump_capacity: energy_price
    rcump_loss: loss_price
    rcump_congestion: congestion_price
    rcdmp: -lmp
    rcdmp_capacity: -energy_price
    rcdmp_loss: -loss_price
    rcdmp_congestion: -congestion_price

- derive: ruc_tie_prices
  implements: [DAME-BRQ-05180, DAME-BRQ-05182]
  says: A tie has its BAA's price, its scheduling point's losses and congestion, and the prices of its own limits.
  for_each: [tie, bid_direction, hour]
  let:
    of_balance: at(energy_price, baa=tie_baa)
    of_loss: -of_balance * at(operating_point[loss_factor], node=scheduling_point)
    located: of_balance + of_loss + at(congestion_price, node=scheduling_point)
    price: direction_sign * located + tie_capacity_congestion
  columns:
    node: scheduling_point
    rcump: at(price, direction="up")
    rcump_capacity: of_balance
    rcump_loss: of_loss
    rcump_tie_congestion: at(tie_capacity_congestion, direction="up")
    rcdmp: at(price, direction="down")
    rcdmp_loss: -of_loss
    rcdmp_tie_congestion: at(tie_capacity_congestion, direction="down")

- derive: ruc_aggregate_prices
  basis: practice
  says: An aggregate's prices are the weighted means of its nodes'.
  for_each: [aggregate in aggregate_weight, hour]
  let:
    price: sum(aggregate_weight * lmp, over=aggregate_weight)
    loss: sum(aggregate_weight * loss_price, over=aggregate_weight)
    congestion: sum(aggregate_weight * congestion_price, over=aggregate_weight)
  columns:
    rcump: price
    rcump_loss: loss
    rcump_congestion: congestion
    rcdmp: -price
    rcdmp_loss: -loss
    rcdmp_congestion: -congestion

- derive: ruc_congestion_by_baa
  implements: [DAME-BRQ-05160, DAME-BRQ-05170]
  says: The congestion in each node's prices, by the BAA whose limits cause it.
  for_each: owned_congestion
  where: owned_congestion != 0
  keyed_by: [node, owner, hour]
  columns: {rcump: owned_congestion, rcdmp: -owned_congestion}

- derive: ruc_resource_prices
  implements: [DAME-BRQ-05160, DAME-BRQ-05170, DAME-BRQ-05181, DAME-BRQ-05183]
  says: Every resource has a price of RCU and of RCD, whether or not it bids them.
  for_each: [resource, hour]
  let:
    price: direction_sign * (located_price + gas_congestion) + own_tie_congestion
  columns:
    rcump: at(price, direction="up")
    rcdmp: at(price, direction="down")

- derive: ruc_award_components
  implements: [DAME-BRQ-10740]
  says: A resource's RC price has its own BAA's capacity component, and the losses where it connects.
  for_each: rc_offers
  columns:
    capacity: direction_sign * energy_price
    loss: -direction_sign * energy_price * resource_loss_factor

- derive: ruc_award_congestion
  implements: [DAME-BRQ-11420]
  says: The rest is congestion, by the BAA whose limits cause it, with tie and gas limits counted as the resource's.
  for_each: [rc_offers, owner]
  let:
    located: at(owned_congestion if exists(node) else spread_owned_congestion, scenario="base")
    own: direction_sign * gas_congestion + own_tie_congestion
    part: direction_sign * located + (own if owner == baa else 0)
  where: part != 0
  value: part
