- derive: ra_overlap
  implements: [DAME-BRQ-07265]
  says: An award overlaps RA where its place in the stack lies within the RA capacity that derates and rerates leave.
  for_each: [award_stack, true_up_ra, settlement_quarters]
  let:
    inner: da_schedules[mw] + direction_sign * nearer
    outer: inner + direction_sign * da_award
    # RA counts from zero, and what of a store's flexible RA does not fit under Pmax lies below.
    ra_foot: min(pmax - true_up_ra, 0)
    begins: max(min(inner, outer), ra_foot, fmm_operating_limits[rerate])
    ends: min(max(inner, outer), true_up_ra, fmm_operating_limits[ceiling])
  where: ends > begins
  keyed_by: [resource, product, interval_start]
  columns:
    overlap_from: begins
    overlap_to: ends
    mw: {value: ends - begins, default: 0}

- derive: ra_overlap_by_segment
  implements: [DAME-BRQ-07265]
  says: The overlap is sliced by the segments of the final day-ahead energy bid.
  for_each: [ra_overlap, settlement_quarters, da_energy_bids]
  let:
    shared: min(overlap_to, to_mw) - max(overlap_from, from_mw)
  where: shared > 0
  keyed_by: [resource, product, interval_start, segment]
  columns:
    mw: shared
    bid_price: da_energy_bids[price]

- derive: lost_opportunity_cost
  implements: [DAME-BRQ-07270]
  says: Each slice of overlapping IR forgoes the day-ahead LMP less its bid price, for a quarter of an hour.
  for_each: [ra_overlap, settlement_quarters]
  where: family == "IR"
  let:
    forgone: ra_overlap_by_segment[mw] * (da_schedules[lmp] - ra_overlap_by_segment[bid_price])
  keyed_by: [resource, product, interval_start]
  value: sum(forgone, over=ra_overlap_by_segment) * quarter_hours
  default: 0

- derive: hourly_ra_overlap
  implements: [DAME-BRQ-09380]
  says: An hour's overlap is the mean of its quarters, and is worth its price less any lost opportunity cost.
  for_each: [award_stack, true_up_ra]
  let:
    overlapping: sum(ra_overlap[mw], over=settlement_quarters) * quarter_hours
    forgone: sum(lost_opportunity_cost, over=settlement_quarters)
  where: overlapping > 0
  columns:
    mw: {value: overlapping / interval_length, default: 0}
    lost_opportunity: forgone
    worth: overlapping * da_awards[price] - forgone
