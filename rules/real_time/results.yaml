- table: rt_schedules
  keys: [rt_market, resource, interval_start]
  says: Each market's latest schedule of a resource for an interval. Later runs start from these.
  columns:
    binding: {says: "Whether it comes from the interval's own run, and is not advisory.", default: true}
    online: {says: Whether the resource runs., default: true}
    hours_in_state: {says: How long it has then been on or off., unit: h, default: unlimited}
    configuration: {says: That of a multi-stage generator., optional: true}
    hours_in_configuration: {says: How long it has then been in it., unit: h, default: unlimited}
    mw: {says: "Its output, or for an export or a load what it takes.", unit: MW}
    state_of_charge: {says: The energy in store as the interval ends., unit: MWh, optional: true}
    energy_so_far: {says: Its energy since the day began., unit: MWh, default: 0}
    commitment_cost: {says: "What its start, minimum load and configuration cost in the interval.", unit: $, default: 0}
    lmp: {says: The price that it faces., unit: $/MWh, optional: true}

- table: rt_as_awards
  keys: [rt_market, resource, product, interval_start]
  says: The ancillary services that each resource holds.
  columns:
    mw: {says: The award., unit: MW}
    price: {says: Its price., unit: $/MWh, optional: true}

- table: rt_frp_awards
  keys: [rt_market, resource, direction, interval_start]
  says: The flexible ramp that each resource holds, FRU being up and FRD down.
  columns:
    mw: {says: The award., unit: MW}
    price: {says: Its price., unit: $/MWh, optional: true}

- table: rt_transfers
  keys: [rt_market, path, interval_start]
  says: What each path carries.
  columns:
    mw: {says: "From from_baa to to_baa, or the reverse if negative.", unit: MW}
    base: {says: Its base transfer., unit: MW, optional: true}
    locked: {says: Whether the market could not move it., default: false}
    fru_scenario: {says: What it carries with FRU deployed., unit: MW, optional: true}
    frd_scenario: {says: What it carries with FRD deployed., unit: MW, optional: true}
    shadow_price: {says: What one more MW of its limit would save., unit: $/MWh, optional: true}

- table: rt_balances
  keys: [rt_market, baa, interval_start]
  says: How each BAA was balanced.
  columns:
    demand: {says: Its demand forecast., unit: MW, optional: true}
    conformance: {says: What operators added to that., unit: MW, default: 0}
    balancing_capacity: {says: "The available balancing capacity that was used, upward if positive.", unit: MW, default: 0}
    infeasibility: {says: "The demand left unserved, or if negative the supply left over.", unit: MW, default: 0}
    net_export: {says: Its net transfer., unit: MW}
    price: {says: The shadow price of its balance., unit: $/MWh, optional: true}

- table: rt_frp_results
  keys: [rt_market, baa, direction, interval_start]
  says: Each BAA's part in the flexible ramp that was bought.
  columns:
    standing: {says: "Whether it passed, failed or was in contingency.", type: text}
    area: {says: "The area that it bought with: itself or its pass group.", optional: true}
    requirement: {says: The requirement that was distributed to it., unit: MW}
    awarded: {says: What its resources hold., unit: MW}
    surplus: {says: What it went without., unit: MW}
    area_price: {says: The shadow price of its area's procurement., unit: $/MWh}
    transfer_price: {says: The shadow price of its net transfer in the deployment scenario., unit: $/MWh}

- table: rt_prices
  keys: [rt_market, node, interval_start]
  says: The prices at each node, with their components.
  columns:
    lmp: {says: The price of energy., unit: $/MWh}
    energy: {says: Its energy component., unit: $/MWh, optional: true}
    loss: {says: Its loss component., unit: $/MWh, default: 0}
    congestion: {says: Its congestion component., unit: $/MWh, default: 0}
    ghg: {says: Its greenhouse gas component., unit: $/MWh, default: 0}
    frump: {says: The price of FRU., unit: $/MWh, default: 0}
    frump_congestion: {says: Its congestion component., unit: $/MWh, default: 0}
    frdmp: {says: The price of FRD., unit: $/MWh, default: 0}
    frdmp_congestion: {says: Its congestion component., unit: $/MWh, default: 0}

- table: rt_flows
  keys: [rt_market, interval_start, scenario, branch, contingency]
  says: The critical limits of each run's first interval. The scenarios IRU and IRD are those of FRU and FRD.
  columns:
    flow: {says: The flow., unit: MW}
    limit: {says: The limit., unit: MW}
    relaxed: {says: By how much it was exceeded., unit: MW, default: 0}
    shadow_price: {says: "Its price, with the sign of the flow.", unit: $/MWh, default: 0}
