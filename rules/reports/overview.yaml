- display: overview
  basis: practice
  title: Overview
  says: The day's prices, awards, congestion, money and findings. Choose any point or figure to see why it is so.
  menu: Run
  home: true
  picks: [baa]
  panels:
    - {chart: area_prices, title: Day-ahead prices at the BAA's demand, x: hour, y: [lmp, irump, irdmp]}
    - {chart: real_time_area_prices, title: Real-time energy price, x: interval_start, y: price, by: rt_market}
    - chart: reserve_cover
      title: Imbalance reserve up
      only: {direction: up}
      x: hour
      y: [requirement, awarded, imported, surplus]
    - chart: reserve_cover
      title: Imbalance reserve down
      only: {direction: down}
      x: hour
      y: [requirement, awarded, imported, surplus]
    - {chart: reliability_cover, title: Reliability capacity, x: hour, y: [rcu_target, rcu, rcd_target, rcd]}
    - {chart: congested_branches, title: Congestion in all BAAs, x: hour, y: shadow_price, by: branch, style: stacked}
    - {chart: party_totals, title: "Money by party, with payments negative", x: party, y: amount, style: bars}
    - {chart: market_charge_totals, title: Money by charge, x: charge, y: amount, style: bars}
    - {findings: true}

- report: area_prices
  basis: practice
  title: Day-ahead prices by BAA
  says: Each BAA's day-ahead prices, with its nodes weighted by their share of its demand.
  published_on: postings
  audience: public
  for_each: ifm_energy_prices
  where: sum(load_distribution_factor, over=node) > 0
  columns:
    lmp: sum(load_distribution_factor * ifm_prices[lmp], over=node)
    irump: {title: IRU price, value: "sum(load_distribution_factor * ifm_prices[irump], over=node)"}
    irdmp: {title: IRD price, value: "sum(load_distribution_factor * ifm_prices[irdmp], over=node)"}

- report: real_time_area_prices
  basis: practice
  title: Real-time energy prices by BAA
  says: The energy component of each BAA's binding real-time prices.
  published_on: postings
  audience: public
  for_each: rt_balances
  where: binding and exists(price)
  names: {rt_market: market}
  columns: {price: price}

- report: reserve_cover
  basis: practice
  title: Imbalance reserve against its requirement
  says: What each BAA needs of imbalance reserve, what its resources hold, and what it goes without.
  published_on: postings
  audience: public
  for_each: ifm_hub_prices
  columns:
    requirement: requirement
    awarded: {title: Own awards, value: awarded}
    imported: {title: Held by other BAAs, value: -held_for_others}
    surplus: {title: Left unbought, value: surplus}

- report: reliability_cover
  basis: practice
  title: Reliability capacity against its target
  says: How far each BAA's day-ahead supply is from its forecast, and the capacity that its resources hold.
  published_on: postings
  audience: public
  for_each: ruc_balance
  columns: {rcu_target: rcu_target, rcu: rcu, rcd_target: rcd_target, rcd: rcd}

- report: congested_branches
  basis: practice
  title: Day-ahead congestion by branch
  says: What one more MW of each limit would save, over all its scenarios and contingencies.
  published_on: postings
  audience: public
  for_each: [hour, branch in ifm_flows]
  let:
    saving: sum(abs(shadow_price), over=ifm_flows)
  where: saving > 0
  columns: {shadow_price: saving}

- report: party_totals
  basis: practice
  title: Statement totals
  says: What each party is charged for the day, with payments negative.
  published_on: mris
  audience: {scheduling_coordinator: party, load_serving_entity: party, transmission_owner: party}
  retention: report_retention
  for_each: party in statements
  columns: {amount: "sum(amount, over=statements)"}

- report: market_charge_totals
  basis: practice
  title: Totals by charge
  says: What each charge comes to over the whole market, where that is not nothing.
  published_on: operations
  audience: iso_operator
  for_each: charge_totals
  where: amount != 0
  columns: {amount: amount}
