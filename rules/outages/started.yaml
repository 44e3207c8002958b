- derive: outage_is_fixed
  implements: [RAE-BRQ024, RAE-BRQ025]
  says: A planned outage of a listed origin cannot grow once it has started.
  for_each: outage_requests
  value: state in ["started", "over"] and outage_type == "PLANNED" and fixed_once_started
  default: false

- check: started_outage_is_not_extended
  implements: [RAE-BRQ024]
  says: A started outage can be extended only to the end of its last day.
  for_each: change_outage
  where: outage_is_fixed and exists(end_time)
  let:
    last_day: max(day, over=outage_days)
  require: end_time <= start_of(last_day + 1)
  otherwise: reject
  message: "Outage {outage} has started, so it cannot run past the end of {last_day}. Submit a new outage."

# A curtailment holds until the next breakpoint, so it must fit the greatest curtailment of every day until then.
# An extension stays within the last day, and so within that day's limit.

- check: started_outage_is_not_expanded
  implements: [RAE-BRQ025]
  says: A started outage's first curtailment cannot rise above the greatest of any day on which it holds.
  for_each: change_outage
  where: outage_is_fixed and exists(curtailment_mw)
  let:
    until: min(min(end, over=outage_periods), default(end_time, outage_requests[end_time]))
    limit: min(mw, over=outage_days, where=start_of(day) < until)
  require: curtailment_mw <= limit
  otherwise: reject
  message: "Outage {outage} has started, so its curtailment cannot rise above {limit} MW."

- check: breakpoint_does_not_expand
  implements: [RAE-BRQ025]
  says: A breakpoint of a started outage cannot exceed the greatest curtailment of any day on which it holds.
  for_each: set_breakpoint
  where: outage_is_fixed and outage_requests[start_time] < start < outage_requests[end_time]
  let:
    until: at(min(outage_periods[end], over=start, where=outage_periods[end] > moment), moment=start)
    limit: min(mw, over=outage_days, where=day >= date_of(start) and start_of(day) < until)
  require: curtailment_mw <= limit
  otherwise: reject
  message: "Outage {outage} has started, so its curtailment from {start} cannot rise above {limit} MW."

- check: deletion_does_not_expand
  implements: [RAE-BRQ025]
  says: A breakpoint of a started outage stays if the curtailment before it would exceed a later day's greatest.
  for_each: delete_breakpoint
  where: outage_is_fixed and outage_breakpoints[state] == "active"
  let:
    before: at(pick(outage_periods[mw], over=start, where=outage_periods[end] == moment), moment=start)
    limit: min(mw, over=outage_days, where=day >= date_of(start) and start_of(day) < outage_periods[end])
  require: before <= limit
  otherwise: reject
  message: "Outage {outage} has started, so its {before} MW cannot carry on past {start}. The most is {limit} MW."
