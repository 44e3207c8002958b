- parameter: first_substitution_month
  implements: [RAE-BRQ014]
  says: The first RA month in which planned outages owe substitutes under these rules.
  type: date
  value: 2021-06-01

- derive: substitution_applies
  implements: [RAE-BRQ005, RAE-BRQ006]
  says: The process applies to a planned outage that is not exempt, if its resource is RA on any of its days.
  for_each: outage_details
  let:
    exempt: default(substitution_exempt, false)
  value: outage_type == "PLANNED" and not exempt and any(ra_capacity > 0, over=outage_days)

- derive: outage_stack
  implements: [RAE-BRQ011]
  says: Curtailments stack down from Pmax in order of submission, into the RA capacity that stacks up from zero.
  for_each: outage_days
  let:
    theirs: outage_details[submitted]
    ours: at(outage_details[submitted], outage=this_outage)
    tied: default(theirs == ours, exists(theirs) == exists(ours))
    earlier: comes_before(outage, this_outage) if tied else default(theirs < ours, exists(ours))
    above: at(sum(outage_days[mw], over=outage, where=earlier), this_outage=outage)
    top: default(at(ra_plans[pmax_mw], ra_month=first_of_month(day)), pmax) - above
    bottom: max(top - mw, 0)
  columns:
    curtailment_mw: {says: Its greatest curtailment that day., value: mw}
    available_mw: {says: What it and the earlier outages leave., value: bottom}
    ra_mw: {says: The resource's RA capacity., value: ra_capacity}
    overlap_mw: {says: The RA capacity that it takes., value: "clip(top, 0, ra_capacity) - min(bottom, ra_capacity)"}

- derive: outage_obligations
  implements: [RAE-BRQ005, RAE-BRQ011, RAE-BRQ014]
  says: On each day, an outage to which the process applies owes the RA capacity that it takes.
  for_each: outage_stack
  where: substitution_applies and first_of_month(day) >= first_of_month(first_substitution_month)
  value: overlap_mw
  unit: MW
  default: 0

- derive: monthly_outage_obligations
  implements: [RAE-BRQ008]
  says: An outage that spans several months has an obligation in each.
  for_each:
    - outage_details
    - ra_month from first_of_month(min(day, over=outage_days)) to max(day, over=outage_days)
  let:
    owes: first_of_month(day) == ra_month and outage_obligations > 0
  where: any(owes, over=outage_obligations)
  columns:
    days: {says: The days on which it owes a substitute., value: "count(over=outage_obligations, where=owes)"}
    peak_mw: {says: The most that it owes., value: "max(outage_obligations, over=outage_obligations, where=owes)"}
