- derive: pseudo_tie_weight
  implements: [DAME-BRQ-04220, DAME-BRQ-04451, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ055, FRPDY-BRQ056, FRPDY-BRQ058,
               FRPDY-BRQ059, FRPDY-BRQ061, FRPDY-BRQ062]
  says: Solar or wind that connects in another BAA carries its own BAA's part there.
  for_each: [ver_distribution_factor, direction]
  where: exists(ir_allocation) and default(nodes[baa] != resources[baa], false)
  value: ver_distribution_factor * ir_allocation

- derive: pseudo_tied_share
  implements: [FRPDY-BRQ065, FRPDY-BRQ067]
  says: The share of a BAA's requirement that lies on the nodes of other BAAs.
  for_each: [baa, direction, hour]
  value: sum(pseudo_tie_weight, over=pseudo_tie_weight)

- derive: pseudo_tied_congestion
  implements: [DAME-BRQ-04454]
  says: What those nodes add to the reserve congestion of the BAA's hub and of each of its zones, by who causes it.
  for_each: [baa, owner, direction, hour]
  let:
    caused: sum(pseudo_tie_weight * at(owned_congestion, scenario=ir_product), over=pseudo_tie_weight)
  value: direction_sign * deployment_factor * caused

- derive: pseudo_tied_price
  implements: [DAME-BRQ-04454]
  says: What they add to the reserve price there, which is their own congestion on top of the BAA's capacity price.
  for_each: [baa, direction, hour]
  value: pseudo_tied_share * ir_capacity_component + sum(pseudo_tied_congestion, over=owner)

- derive: pseudo_tied_shift_factor
  implements: [DAME-BRQ-04137, DAME-BRQ-04452]
  says: What they add to the shift factor of the BAA's hub and of each of its zones.
  for_each: [ir_requirement, binding_limits]
  where: scenario in ["base", ir_product] and pseudo_tied_share > 0
  value: sum(pseudo_tie_weight * default(shift_factor, 0), over=pseudo_tie_weight)
  default: 0
