- derive: day_ahead_reserve
  implements: [DAME-BRQ-06010]
  says: The imbalance reserve and reliability capacity that a resource was awarded, with an export's proxy RCU.
  for_each: [day_ahead_plan, direction]
  let:
    awarded: sum(default(ifm_awards[mw], ruc_awards[mw], 0), over=product, where=family != "AS")
  value: awarded + (default(ruc_proxy_awards[mw], 0) if direction == "up" else 0)

- derive: awarded_range
  implements: [DAME-BRQ-06010]
  says: A resource owes an economic bid for the whole range of those awards, around its day-ahead schedule.
  for_each: day_ahead_plan
  let:
    more: at(day_ahead_reserve, direction="up" if side == "supply" else "down")
    less: at(day_ahead_reserve, direction="down" if side == "supply" else "up")
  where: more + less > 0
  columns: {from_mw: mw + pumped - less, to_mw: mw + pumped + more}

- derive: contingency_reserve_top
  basis: practice
  says: Spinning and non-spinning reserve need an energy bid too, above that range.
  for_each: day_ahead_plan
  let:
    held: sum(mw, over=ifm_awards, where=family == "AS" and needs_energy_bid)
  where: side == "supply" and held > 0
  value: default(awarded_range[to_mw], mw + pumped) + held

- parameter: ra_start_minutes
  implements: [DAME-BRQ-06020]
  says: An RA unit that the day-ahead market left off owes a real-time offer only if it can start within this time.
  unit: min
  value: 255
  minimum: 0

- derive: rt_ra_range
  implements: [DAME-BRQ-06020]
  says: The ISO's RA owes an offer up to its RA, and an economic one for Flex RA, if the market can still call on it.
  for_each: day_ahead_plan
  let:
    can_be_called: (online or start_up_minutes <= ra_start_minutes) and (role == "internal" or committed)
  where: must_offer and baa == iso_baa and can_be_called
  columns:
    from_mw: default(flex_ra_range[bottom], pmax)
    to_mw: max(ra_showings[generic_mw], default(flex_ra_range[top], pmin))

- derive: rt_obligation
  implements: [DAME-BRQ-06010, DAME-BRQ-06020]
  says: The obligation spans all of those, and keeps on offer any self-schedule that it displaces.
  for_each: awarded_range or rt_ra_range or contingency_reserve_top
  let:
    of_awards: default(contingency_reserve_top, awarded_range[to_mw], pmin)
  columns:
    lowest:
      says: The most that it may self-schedule.
      value: max(min(default(awarded_range[from_mw], pmax), default(rt_ra_range[from_mw], pmax)), pmin)
    highest:
      says: How far it must offer.
      value: min(max(of_awards, default(rt_ra_range[to_mw], pmin), default(offered_rt_schedule, pmin)), pmax)

- derive: rt_clean_self_schedules
  implements: [DAME-BRQ-06010]
  says: A self-schedule is cut back to where the range that must be bid economically begins.
  for_each: offered_rt_schedule
  let:
    kept: min(offered_rt_schedule, default(rt_obligation[lowest], unlimited))
    is_export: role == "intertie" and side == "demand" and not exists(submitted_final_base)
    cleared_on_price: rt_bid_source == "scheduled" and count(over=clean_energy_bids) > 0
    has_more: (cleared_on_price or exists(self_schedules)) and not exists(submitted_final_base)
    usual: '"LPT" if is_export else "PT"'
  columns:
    mw: kept
    priority: default(self_schedules[priority], usual)
    priority_mw:
      says: How much of it has that priority, which is no more than was self-scheduled day-ahead.
      value: min(kept, default(self_schedules[mw], 0)) if has_more else kept
    new_priority: {says: The priority of MW that are added in real time., value: usual}
