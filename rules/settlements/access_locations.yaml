# What Component 1 is worked out from. Revenue and exports leave out ETCs and TORs throughout.

- dimension: location
  says: An intertie location at which the ISO collects the wheeling access charge (WAC).

- dimension: calendar_year
  says: A year.
  type: integer

- table: wac_locations
  keys: [location]
  says: The ISO's intertie locations, and when each becomes a place of EDAM transfers.
  columns:
    converts_on: {says: The day that the BAA beyond it joins EDAM. Blank means never., type: date, optional: true}
    reverts_on: {says: The day that this BAA leaves again., type: date, optional: true}
    converts_fully: {says: Whether all its transmission rights convert., default: false}
    exports: {says: A year's exports there., unit: MWh, minimum: 0.001}
    edam_exports: {says: Those of them that sink in the joining BAAs., unit: MWh, default: 0, minimum: 0}
    projected_wac: {says: "A year's projected revenue, if not the average.", unit: $, optional: true, minimum: 0}
    location_trr: {says: "Its transmission revenue requirement, for an upgrade.", unit: $, optional: true, minimum: 1}

- table: wac_history
  keys: [location, calendar_year]
  says: Each location's WAC revenue in past years.
  columns:
    revenue: {says: What was collected., unit: $, minimum: 0}

- table: entitlements
  keys: [location, pto]
  says: What each PTO owns or is entitled to at a location.
  columns:
    mw: {says: Its ownership and entitlements., unit: MW, minimum: 0.001}
