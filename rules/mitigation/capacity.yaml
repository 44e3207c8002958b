- parameter: iru_mitigation_enabled
  implements: [DAME-BRQ-04250]
  says: Whether IRU bids are mitigated.
  value: true

- derive: iru_bids_above_default
  implements: [DAME-BRQ-04250]
  says: Only an IRU bid above its default availability bid can be mitigated, and an IRD bid never is.
  for_each: clean_capacity_bids
  where: >-
    iru_mitigation_enabled and product == "IRU" and mitigable and not mitigation_exempt
    and price > default_availability_bids[price]
  value: default_availability_bids[price]

- derive: uncompetitive_iru_congestion
  implements: [DAME-BRQ-04005, DAME-BRQ-04250]
  says: The part of a node's IRU price that comes of uncompetitive limits in the IRU scenario.
  for_each: [node, hour]
  value: at(deployment_factor, direction="up") * at(uncompetitive_congestion, scenario="IRU")

- derive: mitigated_capacity_price
  implements: [DAME-BRQ-04250]
  says: Where that part raises its price, an IRU bid is lowered to the higher of its default and the competitive price.
  for_each: clean_capacity_bids
  let:
    uncompetitive: default(uncompetitive_iru_congestion, 0)
  cases:
    - when: exists(iru_bids_above_default) and exists(capacity_offers) and uncompetitive > mitigation_threshold
      then: min(price, max(iru_bids_above_default, award_price - gas_congestion - uncompetitive))
    - otherwise: price

- check: iru_bid_is_not_mitigated
  implements: [DAME-BRQ-04250]
  says: A scheduling coordinator is told of each IRU bid that was mitigated.
  for_each: clean_capacity_bids
  where: product == "IRU"
  require: mitigated_capacity_price == price
  otherwise: warn
  message: "{resource}'s IRU bid in hour {hour} is mitigated from {price} to {mitigated_capacity_price} $/MWh."

- parameter: ruc_mpm_enabled
  implements: [DAME-BRQ-05020]
  says: Whether RUC has a mitigation pass.
  value: true

- derive: mitigated_rc_price
  implements: [DAME-BRQ-05025, DAME-BRQ-05030]
  says: An RCU supply bid for the trade date is mitigated in the same way, but not an import's, and no RCD bid is.
  for_each: rc_offers
  let:
    uncompetitive: default(at(uncompetitive_congestion, scenario="base"), 0)
    applies: product == "RCU" and side == "supply" and role == "internal" and not mitigation_exempt
  cases:
    - when: applies and date_of(hour_start) == trade_date and uncompetitive > mitigation_threshold
      then: min(price, max(default_availability_bids[price], rc_award_price - gas_congestion - uncompetitive))
    - otherwise: price

- check: rcu_bid_is_not_mitigated
  implements: [DAME-BRQ-05025]
  topic: ruc_mitigation
  says: A scheduling coordinator is told of each RCU bid that was mitigated.
  for_each: rc_offers
  require: mitigated_rc_price == price
  otherwise: warn
  message: "{resource}'s RCU bid in hour {hour} is mitigated from {price} to {mitigated_rc_price} $/MWh."
