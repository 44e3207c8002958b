- derive: standing_requests
  basis: practice
  says: A submitted outage counts unless it was cancelled, lapsed or denied.
  for_each: outage_requests
  where: state not in ["cancelled", "lapsed", "denied"]
  value: state != "submitted"

- derive: outage_details
  basis: practice
  says: The outages of the table and those submitted as events make one list.
  for_each: listed_outages or standing_requests
  columns:
    outage_type: default(listed_outages[outage_type], outage_requests[outage_type])
    nature_of_work: default(listed_outages[nature_of_work], outage_requests[nature_of_work])
    submitted: {value: "default(listed_outages[submitted], outage_requests[submitted])", optional: true}
    approved: default(standing_requests, true)

- derive: first_curtailments
  basis: practice
  says: A submitted outage begins with its own curtailment.
  for_each: standing_requests
  keyed_by: [resource, outage, {start: "outage_requests[start_time]"}]
  value: outage_requests[curtailment_mw]

- derive: requested_curtailments
  basis: practice
  says: Each breakpoint in force begins another curtailment.
  for_each: first_curtailments or outage_breakpoints
  where: exists(first_curtailments) or (exists(standing_requests) and outage_breakpoints[state] == "active")
  value: default(first_curtailments, outage_breakpoints[curtailment_mw])

- derive: curtailment_starts
  basis: practice
  says: A curtailment's time, as a value that can be searched.
  for_each: requested_curtailments
  value: start

- derive: outage_periods
  basis: practice
  says: Every outage is a series of periods, each with one curtailment.
  for_each: outages or requested_curtailments
  let:
    following: at(min(curtailment_starts, over=start, where=start > moment), moment=start)
  columns:
    end: default(outages[end], following, outage_requests[end_time])
    mw: default(outages[curtailment_mw], requested_curtailments)

- derive: period_days
  basis: practice
  says: A period counts on each day that it touches, and midnight belongs to the day that it ends.
  for_each: [outage_periods, day from date_of(start) to date_of(end)]
  where: start_of(day) < end
  value: mw

- derive: outage_days
  implements: [RAE-BRQ011, RAE-BRQ025]
  says: An outage counts on each day with its greatest curtailment of that day.
  for_each: [outage_details, day in period_days]
  columns:
    mw: max(period_days, over=start)
