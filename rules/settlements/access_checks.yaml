- check: location_has_three_years
  implements: [EIBPR-BRQ-161]
  says: A location has the revenue of all three years.
  for_each: wac_locations
  require: exists(average_wac)
  otherwise: stop
  message: "Give wac_history the revenue of {location} in each of the three years before converts_on or go-live."

- check: location_has_an_owner
  basis: practice
  says: Some PTO is entitled to the revenue of a location that converts.
  for_each: wac_locations
  where: exists(converts_on)
  require: count(over=entitlements) > 0
  otherwise: stop
  message: "No PTO holds {location}. Add its owners to entitlements."

- check: edam_exports_are_exports
  basis: practice
  says: The exports that sink in EDAM are part of a location's exports.
  for_each: wac_locations
  require: edam_exports <= exports
  otherwise: stop
  message: "{location} has {edam_exports} MWh of edam_exports, but {exports} MWh of exports, which must include them."

- check: new_transmission_has_a_trr
  basis: practice
  says: New transmission is measured against the TRR of its PTO, and an upgrade at an old location against that one's.
  for_each: new_transmission
  let:
    needs_location: cause == "upgrade" and exists(old_location)
    has_location: exists(at(wac_locations[location_trr], location=old_location))
  require: exists(transmission_owners) and (has_location if needs_location else true)
  otherwise: stop
  message: "{docket} needs {pto} in transmission_owners, and for an upgrade a location_trr at any old_location."

- check: upgrade_has_a_baseline
  implements: [EIBPR-BRQ-183]
  says: The proxy baseline ratio needs the WAC revenue of the ISO's locations.
  for_each: upgrade_component_2
  require: exists(new_transmission[old_location]) or count(over=wac_locations) > 0
  otherwise: warn
  message: "The upgrade {docket} recovers nothing, since wac_locations and wac_history give no WAC revenue."

- check: wheel_through_reaches_every_pto
  implements: [EIBPR-BRQ-193]
  says: A PTO shares in the excess wheel-through only if its TRR is known.
  for_each: pto_revenue
  where: any(revenue > 0, over=monthly_wheel_through)
  require: exists(transmission_owners)
  otherwise: warn
  message: "{pto} gets no part of Component 3, since transmission_owners does not give its TRR."

- check: first_year_has_only_component_1
  implements: [EIBPR-BRQ-185, EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: EDAM's first year has no year before it from which Component 2, Component 3 or a true-up could come.
  for_each: pto_revenue
  require: not is_first_edam_year or component_2 == 0 and component_3 == 0 and true_up == 0
  otherwise: correct
  set: {component_2: 0, component_3: 0, true_up: 0}
  message: "{pto} has more than Component 1 in EDAM's first year, so the other parts are set to zero."

- check: iso_first_year_has_only_component_1
  implements: [EIBPR-BRQ-185, EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: A requirement that is given for the ISO BAA as a whole has only Component 1 in EDAM's first year too.
  for_each: baa_revenue
  let:
    rest: cents(requirement - component_2 - component_3 - true_up)
  where: baa == iso_baa and is_first_edam_year and rest >= 0
  require: component_2 == 0 and component_3 == 0 and true_up == 0
  otherwise: correct
  set: {requirement: rest, component_2: 0, component_3: 0, true_up: 0}
  message: "{baa} has more than Component 1 in EDAM's first year, so the other parts are set to zero."

- check: edam_baa_has_a_gross_load
  implements: [EIBPR-BRQ-219]
  says: An EDAM BAA bears the access charge only if its gross load is known.
  for_each: baa
  let:
    others_recover: sum(access_requirements[required], over=baa, where=exists(access_requirements)) > 0
  where: in_edam and others_recover and sum(at(sc_demand, demand_basis="metered"), over=[sc, hour]) > 0
  require: default(access_requirements[annual_load] > 0, false)
  otherwise: warn
  message: "{baa} has demand but no gross_load, so it pays no access charge and the other BAAs bear its share."

- check: baa_revenue_covers_its_parts
  basis: practice
  says: A BAA's requirement leaves a Component 1 of at least zero.
  for_each: baa_revenue
  let:
    parts: component_2 + component_3 + true_up
  require: cents(parts - requirement) <= 0
  otherwise: stop
  message: "{baa} has ${parts} of Components 2 and 3 and true-up, which its requirement of ${requirement} must include."
