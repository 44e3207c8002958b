- table: rt_schedules
  keys: [rt_market, resource, interval_start]
  says: Each market's latest schedule of a resource for an interval. Later runs start from these.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    online: {says: Whether the resource runs., default: true}
    hours_in_state: {says: How long it has then been on or off., unit: h, default: unlimited}
    configuration: {says: That of a multi-stage generator., optional: true}
    hours_in_configuration: {says: How long it has then been in it., unit: h, default: unlimited}
    mw: {says: "Its output, or for an export or a load what it takes.", unit: MW}
    state_of_charge: {says: The energy in store as the interval ends., unit: MWh, optional: true}
    energy_so_far: {says: Its energy since the day began., unit: MWh, default: 0}
    commitment_cost: {says: "What its start, minimum load and configuration cost in the interval.", unit: $, default: 0}
    lmp: {says: The price that it faces., unit: $/MWh, optional: true}
    ghg_attribution: {says: What counts as imported into the greenhouse gas regulation area., unit: MW, default: 0}

- table: rt_as_awards
  keys: [rt_market, resource, product, interval_start]
  says: The ancillary services that each resource holds.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    mw: {says: The award., unit: MW}
    price: {says: Its price., unit: $/MWh, optional: true}

- derive: frp_name
  basis: practice
  says: Flexible ramp is FRU upward and FRD downward.
  for_each: direction
  value: '"FRU" if direction == "up" else "FRD"'

- table: rt_frp_awards
  keys: [rt_market, resource, direction, interval_start]
  says: The flexible ramp that each resource holds.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    ramp_product: {says: FRU or FRD., type: text, fill: frp_name}
    mw: {says: The award., unit: MW}
    price: {says: Its price., unit: $/MWh, optional: true}

- table: rt_transfers
  keys: [rt_market, path, interval_start]
  says: What each path carries.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    mw: {says: "From from_baa to to_baa, or the reverse if negative.", unit: MW}
    base: {says: Its base transfer., unit: MW, optional: true}
    locked: {says: Whether the market could not move it., default: false}
    fru_scenario: {says: What it carries with FRU deployed., unit: MW, optional: true}
    frd_scenario: {says: What it carries with FRD deployed., unit: MW, optional: true}
    shadow_price: {says: What one more MW of its limit would save., unit: $/MWh, optional: true}
    fru_price: {says: "The price of its limit with FRU deployed, positive toward to_baa.", unit: $/MWh, default: 0}
    frd_price: {says: The same with FRD deployed., unit: $/MWh, default: 0}

- table: rt_balances
  keys: [rt_market, baa, interval_start]
  says: How each BAA was balanced.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    from_run: {says: The start of the run that gave the BAA's results., type: time, optional: true}
    demand: {says: Its demand forecast., unit: MW, optional: true}
    conformance: {says: What operators added to that., unit: MW, default: 0}
    balancing_capacity: {says: "The balancing capacity that was used, upward if positive.", unit: MW, default: 0}
    infeasibility: {says: "The demand left unserved, or if negative the supply left over.", unit: MW, default: 0}
    net_export: {says: Its net transfer., unit: MW}
    price: {says: The energy component of its prices., unit: $/MWh, optional: true}
    ghg: {says: "Their greenhouse gas component. An attribution is paid minus this.", unit: $/MWh, default: 0}

- check: baa_is_balanced_in_real_time
  basis: practice
  says: Each binding interval in which a BAA could not be balanced is reported.
  for_each: rt_balances
  where: binding
  let:
    off_by: rt_balances[infeasibility]
  require: off_by == 0
  otherwise: warn
  message: "{baa} is {abs(off_by)} MW {'short' if off_by > 0 else 'long'} in {rt_market} at {interval_start}."

- table: rt_frp_results
  keys: [rt_market, baa, direction, interval_start]
  says: Each BAA's part in the flexible ramp that was bought.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    ramp_product: {says: FRU or FRD., type: text, fill: frp_name}
    standing: {says: "Whether it passed, failed or was in contingency.", type: text}
    area: {says: "The area that it bought with: itself or its pass group.", optional: true}
    requirement: {says: The requirement that was distributed to it., unit: MW}
    awarded: {says: What its resources hold., unit: MW}
    surplus: {says: What it went without., unit: MW}
    area_price: {says: The shadow price of its area's procurement., unit: $/MWh}
    transfer_price: {says: The shadow price of its net transfer in the deployment scenario., unit: $/MWh}

- table: rt_frp_surpluses
  keys: [rt_market, zone, direction, interval_start]
  says: The flexible ramp that each surplus zone went without. No row means none.
  columns:
    mw: {says: The surplus., unit: MW}

- table: rt_dc_flows
  keys: [rt_market, dc_line, interval_start]
  says: What each DC line carries.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    mw: {says: "From its sending node, or the reverse if negative.", unit: MW}

- dimension: rt_scenario
  says: The base scenario, or one in which flexible ramp is deployed.
  members: [base, FRU, FRD]

- table: rt_flows
  keys: [rt_market, interval_start, rt_scenario, branch, contingency]
  unlisted: [branch, contingency]
  says: The critical limits of each run's first interval.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    flow: {says: The flow., unit: MW}
    limit: {says: The limit., unit: MW}
    relaxed: {says: By how much it was exceeded., unit: MW, default: 0}
    shadow_price: {says: "Its price, with the sign of the flow.", unit: $/MWh, default: 0}
