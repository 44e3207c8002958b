- derive: rc_offers
  implements: [DAME-BRQ-04060, DAME-BRQ-04090, DAME-BRQ-05005, DAME-BRQ-05020, DAME-BRQ-05080]
  says: RUC takes the clean bids that an energy bid covers or a VER's RCU, up to the certified MW and the forecast.
  for_each: clean_capacity_bids
  let:
    most: min(mw, certified_capacity, ver_forecast if is_ver else unlimited)
    is_covered: exists(economic_limits) or (is_ver and product == "RCU")
  where: family == "RC" and exists(ruc_demand) and is_covered and (in_ruc or rcu_obligation > 0) and most > 0
  columns:
    mw: most
    price: price

- check: rc_bid_reaches_ruc
  basis: practice
  says: A bid that RUC leaves out is reported, where the resource has opted out or owes RCU without an energy bid.
  for_each: clean_capacity_bids
  where: family == "RC" and exists(ruc_demand) and not exists(rc_offers)
  require: (in_ruc or rcu_obligation > 0) and (is_ver or exists(economic_limits))
  otherwise: warn
  message: >-
    RUC leaves out {resource}'s {product} bid in hour {hour}, since it
    {"has no energy bid" if in_ruc or rcu_obligation > 0 else "does not take part in RUC"}.

- derive: rc_room
  implements: [DAME-BRQ-04030, DAME-BRQ-05090]
  says: What the IFM's awards leave of the operating range, and its imbalance reserve of the energy bid, each way.
  for_each: [operating_range, direction]
  where: count(over=rc_offers) > 0
  let:
    scheduled: ifm_schedules[mw] + ifm_pumped
    rises: direction_sign == injection_sign
    in_range: uol - scheduled if rises else scheduled - pmin
    # A VER's RCU needs no energy bid, and reaches its forecast.
    in_bid: (uol if is_ver else uel) - scheduled if rises else scheduled - lel
    held: sum(mw, over=ifm_awards)
    held_in_bid: sum(mw, over=ifm_awards, where=family == "IR")
  unit: MW
  value: max(min(in_range - held, in_bid - held_in_bid), 0)

- variable: rc_award
  implements: [DAME-BRQ-05050, DAME-BRQ-05080, DAME-BRQ-05090]
  says: The RCU or RCD that a resource holds, within its offer and that room.
  for_each: rc_offers
  unit: MW
  upper: min(mw, rc_room) if ruc_can_use else 0
  default: 0

- derive: rc_bid_price
  implements: [DAME-BRQ-05020]
  says: RUC takes the submitted prices, until mitigated ones stand in for them.
  for_each: rc_offers
  value: price

- cost: rc_cost
  implements: [DAME-BRQ-05050]
  says: An award costs its bid price.
  for_each: rc_offers
  value: rc_award * rc_bid_price * interval_length

- derive: reliability_move
  implements: [DAME-BRQ-05010]
  says: RCU adds to a resource's MW and RCD takes from them, and for an export or a load it is the other way round.
  for_each: [resource, hour]
  value: injection_sign * sum(direction_sign * rc_award, over=product)

- derive: reliability_energy
  implements: [DAME-BRQ-05010]
  says: The RUC schedule is the IFM's with that move.
  for_each: firm_energy
  value: firm_energy + reliability_move

- derive: reliability_output
  implements: [DAME-BRQ-05100]
  says: Ramps and configurations apply to that schedule apart from pumping and from any curtailment of an export.
  for_each: ifm_schedules
  value: mw + pumped + reliability_move

- derive: rc_award_price
  implements: [DAME-BRQ-05160, DAME-BRQ-05170, DAME-BRQ-05181, DAME-BRQ-05183]
  says: RCU is paid the price of reliability energy and RCD its opposite, less what either takes of a tie.
  for_each: rc_offers
  value: direction_sign * (located_price + gas_congestion) + own_tie_congestion
