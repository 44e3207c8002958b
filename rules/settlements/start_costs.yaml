- derive: own_starts
  basis: practice
  says: An hour's start and moves are a unit's own if they lead to or from a run of its own, or follow its own limits.
  for_each: [horizon in market_periods, ifm_commitment_costs]
  where: horizon != "RTD"
  let:
    earlier: add_minutes(interval_start, -market_periods[minutes])
    leads_there: own_commitments[starts] or own_commitments[runs] or at(own_commitments[runs], interval_start=earlier)
    was_moved: any(moment < add_minutes(hour_start, interval_minutes), over=own_departures)
    comes_back: horizon == "RTPD" and was_moved and (ifm_commitment_costs[runs] or hourly_baseline > 0)
  value: comes_back or any(leads_there, over=market_periods)

- derive: own_departures
  basis: practice
  says: A unit departs from its plan of its own accord where its limits keep it off, or in another configuration.
  for_each: [own_limits, market_steps, market_periods]
  let:
    planned_in: at(configurations[lower], configuration=da_schedules[configuration])
    planned_to: at(configurations[upper], configuration=da_schedules[configuration])
  where: >-
    horizon == "RTPD" and planned
    and (most <= 0 or most < default(planned_in, pmin) or least > default(planned_to, unlimited))
  keyed_by: [resource, {moment: interval_start}]
  value: true

- derive: start_costs
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: The market answers for the other starts and moves, and a start that it saved comes off its losses at Pmin.
  for_each: own_starts
  let:
    added: sum(fmm_commitment_costs[starts_and_moves], over=settlement_quarters)
    spent: ifm_commitment_costs[starts_and_moves] if horizon == "DAM" else added
    # Real time is credited with a start that it did without, if the IFM's account has it. Otherwise the start that
    # it made in its place is the unit's own too.
    own_in_ifm: at(own_starts, horizon="DAM")
    replaces_one: any(at(added < 0 and own_in_ifm, hour=later_hour), over=later_hour, where=later_hour > hour)
    is_own: (own_starts or horizon == "RTPD" and replaces_one) if spent > 0 else own_in_ifm
    saved: count(over=market_periods, where=own_commitments[saves_a_start])
    lost: sum(max(minimum_load_costs[bid_cost] - minimum_load_costs[revenue], 0), over=market_periods)
  value: (0 if is_own else spent) - (min(saved * cold_start_cost, window_sum(lost, hour)) if saved > 0 else 0)
  default: 0
