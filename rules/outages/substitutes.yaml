- dimension: substitution
  says: One entry of a substitute for an outage, by its number or name.

- dimension: substitute
  says: A resource, in its role of standing in for another.
  same_as: resource

- event: enter_substitute
  says: A scheduling coordinator enters another resource's capacity in place of what an outage takes.
  keys: [resource, outage, substitution]
  columns:
    substitute: {says: The resource that stands in.}
    first_day: {says: The first day on which it does., type: date}
    last_day: {says: The last day on which it does., type: date}
    mw: {says: The capacity that it provides., unit: MW, minimum: 0}

- event: withdraw_substitute
  says: A scheduling coordinator withdraws a substitute.
  keys: [resource, outage, substitution]

- workflow: outage_substitutes
  implements: [RAE-BRQ013]
  says: A substitute counts from when it is entered until it is withdrawn.
  keys: [resource, outage, substitution]
  part_of: outage_requests
  columns:
    substitute: {says: The resource that stands in.}
    first_day: {says: The first day on which it does., type: date}
    last_day: {says: The last day on which it does., type: date}
    mw: {says: The capacity that it provides., unit: MW}
  states: {none: Not entered., entered: It counts., withdrawn: It no longer counts.}
  final: [withdrawn]
  transitions:
    - {says: It is entered., event: enter_substitute, from: none, to: entered}
    - {says: It is withdrawn., event: withdraw_substitute, from: entered, to: withdrawn}

- derive: substitute_days
  implements: [RAE-BRQ013]
  says: A substitute stands in on those of its days on which the outage holds.
  for_each: [outage_substitutes, outage_days]
  where: state == "entered" and first_day <= day <= last_day
  keyed_by: [resource, outage, substitution, substitute, day]
  value: outage_substitutes[mw]

- derive: substituted_capacity
  implements: [RAE-BRQ013]
  says: An outage's substitutes add up on each day.
  for_each: [outage_details, day in substitute_days]
  value: sum(substitute_days, over=[substitution, substitute])
  default: 0

- check: substitute_is_valid
  implements: [RAE-BRQ013]
  says: A substitute is another supply resource, with capacity to spare beyond its RA and outages on each day covered.
  for_each: enter_substitute
  let:
    covered: first_day <= day <= last_day
    is_out: date_of(start) <= day and start_of(day) < outages[end] and default(outages[submitted] <= moment, true)
    curtailed: sum(default(max(outages[curtailment_mw], over=outages, where=is_out), 0), over=outage)
    beyond_plan: at(default(ra_plans[pmax_mw], pmax) - ra_plans[mw], ra_month=first_of_month(day))
    unshown: at(beyond_plan - ra_additions[cpm_mw] - curtailed, resource=substitute, moment=now)
    pledged: at(sum(substitute_days, over=[outage, substitution]), substitute=substitute)
    spare: default(min(unshown - pledged, over=outage_days, where=covered), 0)
  require: substitute != resource and at(side, resource=substitute) == "supply" and 0 < mw <= spare
  otherwise: reject
  message: >-
    A substitute is another supply resource, for days of outage {outage}, with the MW to spare on those days and
    above zero. {substitute} cannot provide {mw} MW.

- check: substitute_is_not_oversold
  basis: practice
  says: What a resource provides for all others, with its own RA, stays within what its outages leave of Pmax.
  for_each: [substitute in substitute_days, day in substitute_days]
  let:
    shown: at(default(loaded_ra_plans[mw], ra_plans[mw]), ra_month=first_of_month(day)) + ra_additions[cpm_mw]
    capacity: default(at(ra_plans[pmax_mw], ra_month=first_of_month(day)), pmax)
    spare: at(max(capacity - sum(outage_days[mw], over=outage) - shown, 0), resource=substitute)
    pledged: sum(substitute_days, over=[resource, outage, substitution])
  require: pledged <= spare
  otherwise: warn
  message: "{substitute} stands in for {pledged} MW on {day}, but has only {spare} MW beyond its own RA."

- derive: remaining_ra
  basis: practice
  says: The RA capacity that substitutes take over leaves the resource on outage.
  for_each: ra_capacity
  value: max(ra_capacity - sum(substituted_capacity, over=outage), 0)
