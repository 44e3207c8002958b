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
