# The binding constraints that each resource feels, kind by kind, under the same keys.

- table: nomogram_types
  keys: [nomogram]
  says: What operators call a nomogram. Without a row it is a nodal group if it weighs nodes, and else a flowgate.
  columns:
    shown_as: {says: Its constraint type., choices: [Flowgate, Nodal Group, ETF, EIF, Rate-of-Change]}

- derive: nomogram_type
  implements: [EIM20-BRQ-090]
  says: A nomogram has the type that is registered for it, or else the one that its terms suggest.
  for_each: nomogram
  value: default(nomogram_types[shown_as], "Nodal Group" if count(over=nomogram_nodes) > 0 else "Flowgate")

- derive: load_shift_factor
  basis: practice
  says: A resource without a node has its BAA's shift factors, weighted by load.
  for_each: [run_is_displayed, binding_limits, baa]
  value: sum(load_distribution_factor * shift_factor, over=node)

- derive: felt_flow_limits
  implements: [EIM20-BRQ-090, EIM20-BRQ-100]
  says: A resource feels the limit of a branch or nomogram through its shift factor.
  for_each: [run_is_displayed, binding_limits, resource in day_ahead_plan]
  let:
    own: shift_factor if exists(node) else load_shift_factor
    called: default(at(nomogram_type, nomogram=branch), "Flowgate")
    named: '"FRU" if scenario == "IRU" else "FRD" if scenario == "IRD" else "base"'
  where: own != 0
  keyed_by: [resource, {limit_type: called}, {limit_name: branch}, {rt_scenario: named}, contingency]
  columns:
    price: binding_limits[shadow_price]
    weight:
      cases:
        - when: at(exists(nomogram_nodes), nomogram=branch)
          then: at(nomogram_nodes[coefficient], nomogram=branch)
      optional: true
    factor: own

- derive: felt_tie_limits
  implements: [EIM20-BRQ-090]
  says: An import or export feels each limit on its tie in full, at a price that is positive toward imports.
  for_each: [run_is_displayed, trades_as, limited_ties]
  let:
    of_limit: default(tie_energy_price, 0) / interval_length
    toward_imports: at(of_limit, tie_direction="export") - at(of_limit, tie_direction="import")
  where: toward_imports != 0
  keyed_by:
    [resource, {limit_type: '"Inter-tie"'}, {limit_name: tie_limit}, {rt_scenario: '"base"'}, {contingency: '"base"'}]
  value: toward_imports

- derive: unit_burn_rate
  basis: practice
  says: Displays count a gas limit's flow as MW at this burn rate, so that its price per MWh is its price per MMBtu.
  unit: MMBtu/MWh
  value: 1

- derive: felt_gas_limits
  implements: [EIM20-BRQ-090]
  says: The units on a gas supply are a nodal group, which has the price of the gas.
  for_each: [run_is_displayed, gas_burn_rates]
  where: default(gas_price, 0) != 0
  keyed_by:
    [resource, {limit_type: '"Nodal Group"'}, {limit_name: gas_nomogram}, {rt_scenario: '"base"'},
     {contingency: '"base"'}]
  value: -gas_price / interval_length * unit_burn_rate

- derive: felt_gas_weights
  implements: [EIM20-BRQ-090]
  says: The nodal group of a gas supply weighs each unit by its burn rate.
  for_each: felt_gas_limits
  value: at(gas_burn_rates[burn_rate], gas_nomogram=limit_name) / unit_burn_rate

- derive: felt_transfer_limits
  implements: [EIM20-BRQ-090]
  says: A path that is full, locked or held by a BAA's net transfer limit parts the energy prices of its two ends.
  for_each: [run_is_displayed, resource in day_ahead_plan, path_sign, rt_scenario]
  let:
    apart: at(energy_price - ghg_price, baa=to_baa) - at(energy_price - ghg_price, baa=from_baa)
    deployed: at(deployed_path_price, direction="up" if rt_scenario == "FRU" else "down")
    toward_to_baa: apart - sum(deployed_path_price, over=direction) if rt_scenario == "base" else deployed
  where: abs(toward_to_baa) > 0.000001
  keyed_by: [resource, {limit_type: '"EIM Transfer"'}, {limit_name: path}, rt_scenario, {contingency: '"base"'}]
  columns: {price: toward_to_baa, weight: path_sign}

- derive: felt_dc_limits
  implements: [EIM20-BRQ-090]
  says: A full DC line bears on the BAAs at its ends, through the AC limits that it cannot relieve.
  for_each: [run_is_displayed, dc_line, resource in day_ahead_plan]
  let:
    forward: -sum(direction_sign * dc_line_price, over=direction) / interval_length
  where: forward != 0 and baa in [at(nodes[baa], node=sending_node), at(nodes[baa], node=receiving_node)]
  keyed_by: [resource, {limit_type: '"HVDC"'}, {limit_name: dc_line}, {rt_scenario: '"base"'}, {contingency: '"base"'}]
  value: forward
