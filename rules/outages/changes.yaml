- event: change_outage
  says: A scheduling coordinator changes an outage. What is left blank stays.
  keys: [resource, outage]
  columns:
    start_time: {says: The new start., type: time, optional: true}
    end_time: {says: The new end., type: time, optional: true}
    curtailment_mw: {says: The new curtailment until the first breakpoint., unit: MW, minimum: 0, optional: true}

- event: set_breakpoint
  says: A scheduling coordinator adds or updates a breakpoint within an outage.
  keys: [resource, outage, start]
  columns:
    curtailment_mw: {says: The curtailment from then on., unit: MW, minimum: 0}

- event: delete_breakpoint
  says: A scheduling coordinator deletes a breakpoint, so that the curtailment before it carries on.
  keys: [resource, outage, start]

- check: changed_times_in_order
  basis: practice
  says: An outage still ends after it starts, and its start moves only while both the old and the new lie ahead.
  for_each: change_outage
  where: exists(outage_requests)
  let:
    old_start: outage_requests[start_time]
    new_start: default(start_time, old_start)
  require: >-
    new_start < default(end_time, outage_requests[end_time])
    and (new_start == old_start or now < min(new_start, old_start))
  otherwise: reject
  message: "Outage {outage} must end after its start, and a start cannot move from or into the past."

- check: changed_overlap_is_allowed
  implements: [RAE-BRQ026]
  says: New dates may overlap another outage of the same nature of work only if that nature allows it.
  for_each: change_outage
  where: exists(outage_requests) and not at(default(may_overlap, false), nature_of_work=outage_requests[nature_of_work])
  let:
    own_start: at(default(change_outage[start_time], outage_requests[start_time]), outage=this_outage)
    own_end: at(default(change_outage[end_time], outage_requests[end_time]), outage=this_outage)
    alike: outage_details[nature_of_work] == at(outage_requests[nature_of_work], outage=this_outage)
    overlaps: start < own_end and outage_periods[end] > own_start
  require: not at(any(overlaps and alike and outage != this_outage, over=[outage, start]), this_outage=outage)
  otherwise: reject
  message: "Outage {outage} would overlap another {outage_requests[nature_of_work]} outage of {resource}."

- check: breakpoint_is_within_outage
  basis: practice
  says: A breakpoint lies between its outage's start and end.
  for_each: set_breakpoint
  require: outage_requests[start_time] < start < outage_requests[end_time]
  otherwise: reject
  message: "{start} is not between the start and end of outage {outage}. Use change_outage for its first curtailment."
