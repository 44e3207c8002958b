- event: submit_outage
  says: A scheduling coordinator submits an outage.
  keys: [resource, outage]
  columns:
    start_time: {says: When it starts., type: time}
    end_time: {says: When it ends., type: time}
    curtailment_mw: {says: How far it lowers the resource from Pmax., unit: MW, minimum: 0}
    outage_type: {says: Whether it is planned or forced., choices: [PLANNED, FORCED], default: PLANNED}
    nature_of_work: {says: The reason for it., default: OTHER}
    outage_origin: {says: Where it comes from., default: CAISO}

- event: approve_outage
  says: The ISO approves a planned outage.
  keys: [resource, outage]

- event: cancel_outage
  says: A scheduling coordinator withdraws an outage that has not started.
  keys: [resource, outage]

- check: outage_is_not_listed
  basis: practice
  says: An outage comes from the table or from an event, never from both.
  for_each: submit_outage
  require: not exists(listed_outages)
  otherwise: reject
  message: "{resource} already has an outage {outage} in the table outages."

- check: outage_times_in_order
  basis: practice
  says: An outage ends after it starts, and a planned one starts after it is submitted.
  for_each: submit_outage
  require: start_time < end_time and (outage_type == "FORCED" or now < start_time)
  otherwise: reject
  message: "Outage {outage} must end after its start at {start_time}, and if planned must start in the future."

- check: ambient_outage_is_forced
  implements: [RAE-BRQ027]
  says: Some natures of work can be submitted only as forced outages.
  for_each: submit_outage
  where: default(forced_only, false)
  require: outage_type == "FORCED"
  otherwise: reject
  message: "Outage {outage} is {nature_of_work}, so it must be FORCED."

- check: outage_overlap_is_allowed
  implements: [RAE-BRQ026]
  says: An outage may overlap another of the same nature of work only if that nature allows it.
  for_each: submit_outage
  where: not default(may_overlap, false)
  let:
    own_start: at(submit_outage[start_time], outage=this_outage)
    own_end: at(submit_outage[end_time], outage=this_outage)
    alike: outage_details[nature_of_work] == at(submit_outage[nature_of_work], outage=this_outage)
    clash: any(start < own_end and outage_periods[end] > own_start and alike, over=[outage, start])
  require: not at(clash, this_outage=outage)
  otherwise: reject
  message: "Outage {outage} overlaps another {nature_of_work} outage of {resource}. Change that one instead."
