- check: frp_has_a_surplus_zone
  implements: [FRPDY-BRQ063]
  says: Where flexible ramp is bought, every load and generator is in a surplus zone, and so are the ISO's ties.
  for_each: nodes
  let:
    is_bought: count(over=frp_requirements) > 0 or any(horizon != "DAM", over=studied_horizon)
  where: typical_load > 0 or any(role != "intertie" or resources[baa] == iso_baa, over=resource)
  require: exists(zone) or not is_bought
  otherwise: stop
  message: "{baa} buys flexible ramp, so its node {node} needs a zone."

- check: frp_requirement_is_used
  basis: practice
  says: A supplied requirement is for a real-time horizon, and for a BAA, the whole area or a pass group that forms.
  for_each: [horizon, area in frp_requirements]
  require: horizon != "DAM" and (at(exists(baas), baa=area) or count(over=frp_areas) > 0)
  otherwise: warn
  message: >-
    No {horizon} run buys flexible ramp for {area}, so its frp_requirements are not used. They are for RTPD or RTD, and
    for a BAA, EIM_AREA or a pass group such as A+B.

- derive: frp_hourly_sources
  basis: practice
  says: The hours in which an area buys, in a market that has any requirement, and where its requirement comes from.
  for_each: [horizon in frp_area_requirements, direction in frp_area_requirements, area in frp_areas, hour]
  let:
    buys: rt_periods[hour] == hour and (test != "untested" or horizon == "RTPD")
  where: any(buys, over=frp_areas)
  value: default(pick(source, over=frp_area_requirements, where=buys), "none")

- check: baa_has_a_requirement
  basis: practice
  says: A BAA that has no requirement, in a market that has some, is reported.
  for_each: [horizon, direction, area in frp_hourly_sources, baa in frp_areas]
  let:
    is_short: frp_hourly_sources == "none" or (frp_hourly_sources == "summed" and not has_its_own)
    has_its_own: at(exists(frp_requirements), area=baa) or exists(studied_horizon)
    hours: count(over=frp_hourly_sources, where=is_short)
  require: hours == 0
  otherwise: warn
  message: >-
    Nothing is required for {baa}'s {direction}ward {horizon} uncertainty in {hours} of the hours in which it buys as
    {area}, first in hour {min(hour, over=frp_hourly_sources, where=is_short)}. Give it frp_requirements or a history.

- check: area_has_its_own_requirement
  basis: practice
  says: An area whose requirement is a share of the whole area's, or a pass group's that is a fallback, is reported.
  for_each: [horizon, direction, area in frp_hourly_sources]
  let:
    shared: count(over=frp_hourly_sources, where=frp_hourly_sources == "shared")
    guessed: count(over=frp_hourly_sources, where=frp_hourly_sources == "fallback" and count(over=rt_pass_groups) > 0)
  require: shared + guessed == 0
  otherwise: warn
  message: >-
    {area} has no {direction}ward {horizon} requirement or coefficients of its own in {shared + guessed} of its hours,
    so it buys {"the whole area's, pro rata by demand" if shared > 0 else "the fallback_share of its demand"}.

- check: frp_has_nodes_to_go_to
  basis: practice
  says: A BAA without load nodes buys flexible ramp only for its solar and wind.
  for_each: [horizon, baa in frp_distribution]
  where: baa_load == 0
  require: not any(mw > 0 and (kind == "demand" or rt_forecasts[advisory] == 0), over=frp_distribution)
  otherwise: warn
  message: >-
    {baa} has no node with a typical_load, so the part of its {horizon} requirement that is not due to a solar or wind
    forecast is not bought.
