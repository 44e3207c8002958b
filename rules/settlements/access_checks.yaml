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

- check: first_year_has_only_component_1
  implements: [EIBPR-BRQ-185, EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: EDAM's first year has no year before it from which Component 2, Component 3 or a true-up could come.
  for_each: pto_revenue
  require: year_of(trade_date) > year_of(dame_go_live) or component_2 == 0 and component_3 == 0 and true_up == 0
  otherwise: warn
  message: "{pto} has more than Component 1 in EDAM's first year, when the other parts should be zero."

- check: baa_revenue_covers_its_parts
  basis: practice
  says: A BAA's requirement leaves a Component 1 of at least zero.
  for_each: baa_revenue
  let:
    parts: component_2 + component_3 + true_up
  require: parts <= requirement
  otherwise: stop
  message: "{baa} has ${parts} of Components 2 and 3 and true-up, which its requirement of ${requirement} must include."
