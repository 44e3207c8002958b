- table: resources
  defines: resource
  says: Everything that bids, with its Master File data. Loads, exports and virtual bids count too.
  columns:
    resource_type: {says: What it is., default: generator}
    node: {says: Where it connects. Blank spreads it over its BAA by the load distribution factors., optional: true}
    baa: {says: The BAA that it balances in. Blank means that of its node., fill: "nodes[baa]"}
    sc: {says: Its scheduling coordinator. Blank makes the resource its own., fill: resource}
    registered: {says: False for an intertie transaction that has no resource ID., default: true}
    pmin: {says: "Its least output when running, below zero for storage.", unit: MW, default: 0}
    pmax: {says: "Its greatest output, or the most that a load can take.", unit: MW}
    ramp_rate: {says: How fast it can raise its MW., unit: MW/min, default: unlimited, minimum: 0}
    ramp_down_rate: {says: How fast it can lower them. Blank means the same., unit: MW/min, fill: ramp_rate, minimum: 0}
    start_up_minutes: {says: The time from a start order to Pmin., unit: min, default: unlimited, minimum: 0}
    start_up_limit:
      says: The most in its first hour, if not half an hour's ramp above Pmin.
      unit: MW
      optional: true
    shut_down_limit:
      says: The most in its last hour, if not half an hour's ramp above Pmin.
      unit: MW
      optional: true
    min_up_hours: {says: How long it must run once started., unit: h, default: 0, minimum: 0}
    min_down_hours: {says: How long it must rest once stopped., unit: h, default: 0, minimum: 0}
    minimum_load_cost: {says: What it costs to run at Pmin., unit: $/h, default: 0}
    must_run: {says: Whether it must be online in every hour that it is offered., default: false}
    initially_online:
      says: Whether it is running as the day begins. Blank means as must_run.
      type: boolean
      fill: must_run
    initial_hours: {says: How long it has been on or off by then., unit: h, default: unlimited, minimum: 0}
    initial_mw:
      says: Its MW as the day begins. Blank means its first hour's schedule, so that only awards claim ramp then.
      unit: MW
      optional: true
    regulation_energy_management: {says: Whether it is a non-generator that only regulates., default: false}
    tie: {says: The intertie on which an import or export is scheduled., optional: true}
    portfolio: {says: "Who controls it, with its affiliates. Blank means its scheduling coordinator.", fill: sc}
    mitigation_exempt: {says: "Whether its bids are never mitigated, as for a small battery.", default: false}
    mss: {says: The metered subsystem that it is part of., optional: true}
    ruc_flag: {says: Whether it has elected to take part in RUC., default: true}
    rse_eligible: {says: Whether its supply counts in its BAA's sufficiency evaluation., default: true}
    meter_minutes: {says: "The length of its meter's intervals: 5, 15 or 60.", unit: min, default: 5}

- dimension: sc
  says: A scheduling coordinator, the party that bids and is settled for a resource.

- dimension: portfolio
  says: The resources that one supplier controls.

- dimension: segment
  says: The place of a piece in a curve, counted from 1.
  type: integer

- table: ramp_segments
  keys: [resource, segment]
  says: Operational ramp rates by output range, for a resource whose rate varies.
  columns:
    to_mw: {says: The top of the range., unit: MW}
    rate: {says: "The ramp rate within it, up and down.", unit: MW/min, minimum: 0.001}

- table: operating_limits
  keys: [resource, hour]
  says: Derates, which hold a resource below its Pmax.
  columns:
    upper: {says: The most that it can do in the hour., unit: MW, default: unlimited, minimum: 0}
