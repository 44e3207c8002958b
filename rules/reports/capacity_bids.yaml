- report: default_availability_bid_curves
  implements: [DAME-BRQ-10680, DAME-BRQ-11420]
  title: Default availability bid curves
  says: Each resource's default bid of the day for IRU, IRD, RCU and RCD.
  published_on: cmri
  audience: {scheduling_coordinator: sc, ferc: all}
  retention: report_retention
  for_each: default_availability_bids
  columns: {mw: mw, price: price, option: option}

- derive: capacity_bid_outcomes
  implements: [DAME-BRQ-10700, DAME-BRQ-11420]
  says: A clean IR or RC bid is final at the price that its mitigation pass leaves, or else at its own.
  for_each: clean_capacity_bids
  where: family != "AS"
  let:
    final: default(mitigated_rc_price, mitigated_capacity_price, price)
  columns: {final_price: final, mitigated: final < price}

- report: mitigated_capacity_bids
  implements: [DAME-BRQ-10700]
  title: Mitigated IRU and RCU bids
  says: Each IRU bid that the IFM's mitigation pass lowered, and each RCU bid that RUC's did.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: [clean_capacity_bids, capacity_bid_outcomes]
  where: mitigated
  columns:
    market_pass: '"IFM-MPM" if family == "IR" else "RUC-MPM"'
    mw: mw
    clean_price: price
    mitigated_price: final_price

- report: ferc_capacity_bids
  implements: [DAME-BRQ-11420]
  title: Clean and final IR and RC bids
  says: Each clean bid of imbalance reserve or reliability capacity, with its final price and mitigation flag.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: [clean_capacity_bids, capacity_bid_outcomes]
  columns: {sc: sc, origin: origin, mw: mw, clean_price: price, final_price: final_price, mitigated: mitigated}
