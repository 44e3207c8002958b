- parameter: raaim_first_hour
  basis: practice
  says: The first of the hours in which RA availability is assessed.
  type: integer
  value: 17

- parameter: raaim_last_hour
  basis: practice
  says: The last of them.
  type: integer
  value: 21

- parameter: raaim_standard
  basis: practice
  says: The availability below which RA capacity is penalised.
  value: 0.945
  minimum: 0
  maximum: 1

- parameter: raaim_price
  basis: practice
  says: The monthly penalty for each MW short of that, a placeholder for the ISO's posted price.
  unit: $/MW
  value: 4400
  minimum: 0

- derive: raaim_hours
  implements: [DAME-BRQ-09310]
  says: The day's RA is available as far as energy and ancillary service bids offer it, whatever was bid of IR and RC.
  for_each: daily_ra
  where: not regulation_energy_management and raaim_first_hour <= hour <= raaim_last_hour
  let:
    ceiling: min(fmm_operating_limits[ceiling], over=settlement_quarters)
    # Spinning and non-spinning reserve lie within the energy bid, so only regulation adds to it.
    regulation: at(da_capacity_bids[mw], product="RU")
    bid_top: default(max(to_mw, over=da_energy_bids), da_commitments[self_scheduled_mw])
    bid_foot: default(min(from_mw, over=da_energy_bids), bid_top)
    top: min(bid_top + regulation, ceiling)
    flexible: min(ra_showings[flex_mw], daily_ra)
    flex_met: clip(top - bid_foot, 0, flexible)
  columns:
    owed: daily_ra
    offered: flex_met + clip(top - flex_met, 0, daily_ra - flexible)

- derive: raaim_assessment
  implements: [DAME-BRQ-09310]
  says: The day's availability gives an advisory penalty, which is the month's if every day goes like this one.
  for_each: resource in raaim_hours
  let:
    share: sum(offered, over=raaim_hours) / sum(owed, over=raaim_hours)
  columns:
    availability: share
    monthly_penalty: cents(max(raaim_standard - share, 0) * mean(owed, over=raaim_hours) * raaim_price)
