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
