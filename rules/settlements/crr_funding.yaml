- derive: crr_exposure
  implements: [DAME-BRQ-07875, DAME-BRQ-09520]
  says: A holder can lose to a deficit what it is paid for prevailing flow, less what was clawed back.
  for_each: crr_positions
  value: max(prevailing - default(crr_clawback[amount], 0), 0)

- derive: constraint_funding
  implements: [DAME-BRQ-07860, DAME-BRQ-09520]
  says: A constraint is short where CRRs flow on it more than the market does, after what was clawed back.
  for_each: crr_constraints
  let:
    held: sum(crr_positions[flow], over=crr_positions)
    left: (market_flow - held) * crr_constraints * interval_length + sum(amount, over=crr_clawback)
    exposed: sum(crr_exposure, over=crr_exposure)
    lacking: clip(-left, 0, exposed)
  columns:
    crr_mw: held
    flow_difference: market_flow - held
    deficit: lacking
    surplus: max(left, 0)
    settled_share:
      says: The portion of the prevailing CRR flow that the hour pays for.
      value: 1 - lacking / exposed if exposed > 0 else 1

- derive: unfunded_deficit
  implements: [DAME-BRQ-09520]
  says: A constraint's surplus in other hours of the day makes good its deficits, each in the same proportion.
  for_each: constraint_funding
  let:
    made_good: sum(constraint_funding[surplus], over=hour) / sum(constraint_funding[deficit], over=hour)
  where: deficit > 0 and made_good < 1
  value: deficit * (1 - made_good)

- charge: crr_deficit
  implements: [DAME-BRQ-09520]
  says: The rest is taken from the holders whose CRRs flow in the congested direction, in proportion.
  for_each: [unfunded_deficit, crr_exposure]
  where: crr_exposure > 0
  columns:
    party: sc
    amount: allocate(unfunded_deficit, crr_exposure, over=sc)

- derive: crr_account_hours
  basis: practice
  says: The CRR account takes in the ISO BAA's congestion revenue, and pays the holders of CRRs, ETCs and TORs.
  for_each: [baa, hour]
  where: baa == iso_baa
  let:
    taken_back: sum(amount, over=crr_clawback) + sum(amount, over=crr_deficit)
    to_holders: cents(-sum(amount, over=crr_notional) - sum(amount, over=rights_congestion_credit) - taken_back)
  columns:
    paid: to_holders
    remaining: cents(cents(da_congestion_revenue) - to_holders)

- charge: crr_balance
  basis: practice
  says: What remains goes to the ISO BAA's measured demand, which also makes up any lack.
  for_each: [crr_account_hours, sc in demand_weight]
  let:
    weight: at(demand_weight, demand_basis="measured")
  where: remaining != 0 and weight > 0
  columns:
    party: sc
    quantity: weight
    amount: allocate(-remaining, weight, over=sc)

- charge: crr_account_outlay
  basis: practice
  says: The account is charged with what it pays to the holders and to demand.
  for_each: crr_account_hours
  where: paid + remaining != 0
  columns:
    party: crr_account
    amount: paid + remaining
