- event: waive_denial
  says: An internal user marks an outage as not subject to automatic denial.
  keys: [resource, outage]
  columns:
    user_type: {says: Whether the user is the ISO's own., choices: [internal, external]}

- check: waiver_is_internal_and_in_time
  implements: [RAE-BRQ007]
  says: Only an internal user can spare an outage, and only before its show period ends.
  for_each: waive_denial
  require: user_type == "internal" and count(over=outage_denial_requests) == 0
  otherwise: reject
  message: "Only an internal user can spare outage {outage} from denial, and only before its show period ends."

- derive: outage_denial_requests
  implements: [RAE-BRQ022, RAE-BRQ023]
  says: Denial is requested for each outage that missed its substitution and is not spared, started or not.
  for_each: substitution_processes
  where: state == "missed"
  columns:
    requested_at: {says: When the show period ended., value: since}
    short_mw: {says: The most that was uncovered on a day., value: short_mw}

- derive: missed_substitutions
  implements: [RAE-BRQ012, RAE-BRQ015]
  says: Each missed substitution is published, and an outage that goes ahead without one is subject to RAAIM.
  for_each: substitution_processes
  where: state in ["excused", "missed"]
  columns:
    missed_at: {says: When the show period ended., value: since}
    short_mw: {says: The most that was uncovered on a day., value: short_mw}
    outage_state: {says: Where the outage stands., value: "outage_requests[state]"}
    subject_to_raaim:
      says: Whether the outage has started, so that the availability incentive applies.
      value: outage_requests[state] in ["started", "over", "ended"]
