# Component 1 of the EDAM access charge.

- derive: average_wac
  implements: [EIBPR-BRQ-160, EIBPR-BRQ-161]
  says: A location's revenue is averaged over the three years before it converts, or go-live if that is far off.
  for_each: wac_locations
  let:
    converts: year_of(default(converts_on, dame_go_live))
    known_years: count(over=wac_history, where=converts - 3 <= calendar_year < converts)
    is_far_off: converts > year_of(next_new_years_day) and known_years < 3
    joins: year_of(dame_go_live) if is_far_off else converts
    is_counted: joins - 3 <= calendar_year < joins
  where: count(over=wac_history, where=is_counted) == 3
  value: mean(revenue, over=wac_history, where=is_counted)

- dimension: footprint
  says: EDAM's BAAs before and after the latest day on which one joins or leaves, and as next year begins.
  members: [before, after, next_year]

- derive: latest_footprint_change
  implements: [EIBPR-BRQ-160]
  says: Component 1 is assessed for the latest day, up to the end of next year, on which a location converts or reverts.
  let:
    has_reverted: default(year_of(reverts_on) <= year_of(next_new_years_day), false)
    has_converted: default(year_of(converts_on) <= year_of(next_new_years_day), false)
    changed_on: reverts_on if has_reverted else converts_on
  value: default(max(changed_on, over=wac_locations, where=has_converted), dame_go_live)

- derive: location_component_1
  implements: [EIBPR-BRQ-160, EIBPR-BRQ-162]
  says: A converted location's average revenue is recoverable as far as its exports sink in EDAM BAAs.
  for_each: [wac_locations, footprint]
  let:
    around_change: latest_footprint_change if footprint == "after" else latest_footprint_change - 1
    as_of: next_new_years_day if footprint == "next_year" else around_change
    is_converted: default(converts_on <= as_of, false) and default(as_of < reverts_on, true)
    sinking: (exports if converts_fully else edam_exports) if is_converted else 0
  columns:
    sunk: sinking
    recoverable: average_wac * sinking / exports
    projected: default(projected_wac, average_wac if default(converts_on <= as_of, false) else go_live_wac)

- derive: go_live_wac
  implements: [EIBPR-BRQ-166]
  says: Until a location converts, it counts toward the limit with its average of the three years before go-live.
  for_each: wac_locations
  let:
    is_counted: year_of(dame_go_live) - 3 <= calendar_year < year_of(dame_go_live)
    has_them: count(over=wac_history, where=is_counted) == 3
  value: mean(revenue, over=wac_history, where=is_counted) if has_them else average_wac

- derive: component_1_limit
  implements: [EIBPR-BRQ-166]
  says: Component 1 is at most all locations' projected revenue, times the share of all exports that sinks in EDAM.
  for_each: footprint in location_component_1
  let:
    share_sunk: sum(sunk, over=location_component_1) / sum(exports, over=wac_locations)
    most: sum(projected, over=location_component_1) * share_sunk
    uncapped: sum(recoverable, over=location_component_1)
  columns:
    limit: most
    before_limit: uncapped
    share_cut: 1 - most / uncapped if uncapped > most else 0

- derive: entitled_component_1
  implements: [EIBPR-BRQ-160, EIBPR-BRQ-163, EIBPR-BRQ-166]
  says: A location's amount is shared by entitlement, and the limit cuts every share in the same proportion.
  for_each: [entitlements, location_component_1]
  let:
    own: recoverable * entitlements[mw] / sum(entitlements[mw], over=pto)
  columns:
    share: own
    reduction: own * component_1_limit[share_cut]

- derive: pto_component_1
  implements: [EIBPR-BRQ-160, EIBPR-BRQ-164]
  says: A PTO's Component 1 is what it had, and the increment over all its locations.
  for_each: pto in entitled_component_1
  let:
    had: sum(share - reduction, over=entitled_component_1, where=footprint == "before")
    has: sum(share - reduction, over=entitled_component_1, where=footprint == "after")
  columns:
    existing: had
    increment: has - had
    total: has
    next_year:
      says: What is in force as next year begins, which leaves out a BAA that joins or leaves later.
      value: sum(share - reduction, over=entitled_component_1, where=footprint == "next_year")

- derive: assessed_component_1
  implements: [EIBPR-BRQ-165]
  says: The ISO BAA's increment and total are those of all its PTOs.
  where: count(over=pto_component_1) > 0
  columns:
    increment: sum(increment, over=pto_component_1)
    total: sum(existing + increment, over=pto_component_1)
