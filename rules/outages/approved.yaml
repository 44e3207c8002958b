- table: outages
  keys: [resource, outage, start]
  says: Outages that are already approved, with a row for each stretch of one curtailment.
  columns:
    end: {says: When this curtailment ends., type: time}
    curtailment_mw: {says: How far it lowers the resource from Pmax., unit: MW, minimum: 0}
    outage_type: {says: Whether it is planned or forced., choices: [PLANNED, FORCED], default: PLANNED}
    nature_of_work: {says: The reason for it., default: OTHER}
    submitted: {says: When it was submitted. Blank means before all that have a time., type: time, optional: true}

- check: outage_row_has_a_length
  basis: practice
  says: A curtailment ends after it starts.
  for_each: outages
  require: end > start
  otherwise: stop
  message: "Outage {outage} of {resource} ends at {end}, which is not after its start."

- check: outage_rows_do_not_overlap
  basis: practice
  says: An outage has one curtailment at a time.
  for_each: outages
  require: not at(any(start < moment < outages[end], over=start), moment=start)
  otherwise: stop
  message: "Outage {outage} of {resource} has a row from {start}, before an earlier one ends. Shorten that one."

- check: outage_rows_agree
  basis: practice
  says: An outage has one type and one nature of work.
  for_each: outages
  let:
    same_type: outage_type == at(outage_type, start=moment)
    same_nature: outages[nature_of_work] == at(outages[nature_of_work], start=moment)
  require: at(all(same_type and same_nature, over=start), moment=start)
  otherwise: stop
  message: "The rows of outage {outage} of {resource} must have the same outage_type and nature_of_work."

- derive: listed_outages
  basis: practice
  says: An outage of the table was submitted at the earliest time that its rows give.
  for_each: [resource, outage in outages]
  columns:
    outage_type: pick(outage_type, over=outages)
    nature_of_work: pick(nature_of_work, over=outages)
    submitted: {value: "min(submitted, over=outages, where=exists(submitted))", optional: true}
