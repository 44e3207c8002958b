- report: overlapping_ra_capacity
  implements: [DAME-BRQ-10780, DAME-BRQ-11420]
  title: Overlapping RA capacity
  says: The part of an IR or RC award that is also RA capacity in a quarter hour, and IR's lost opportunity cost.
  published_on: cmri
  audience: {scheduling_coordinator: sc, load_serving_entity: lse in lse_ra_showings, ferc: all}
  corrections: true
  retention: report_retention
  for_each: ra_overlap
  columns:
    mw: mw
    lost_opportunity_cost: {value: "pick(lost_opportunity_cost, over=lost_opportunity_cost)", optional: true}

- derive: moves_from_base
  implements: [DAME-BRQ-10800, DAME-BRQ-10810]
  says: Outside the ISO's BAA and EDAM, forecasted movement is that of the base schedule.
  for_each: resource
  value: default(not in_edam and baa != iso_baa, false)

- report: schedule_forecasted_movement
  implements: [DAME-BRQ-10800, DAME-BRQ-11420]
  title: Day-ahead and base schedule forecasted movement
  says: The change in each physical resource's day-ahead or base schedule since the hour before.
  published_on: cmri
  audience: {scheduling_coordinator: sc, ferc: all}
  corrections: true
  retention: report_retention
  for_each: da_movement
  where: role != "virtual"
  columns:
    schedule_type: '"base" if moves_from_base else "day_ahead"'
    mw: da_movement

- dimension: virtual_node
  says: The node of a virtual award, or its BAA if it is spread over that.

- derive: located_virtual_movement
  implements: [DAME-BRQ-10810]
  says: Virtual supply moves its node's net supply one way, and virtual demand the other.
  for_each: da_movement
  where: role == "virtual" and not moves_from_base
  keyed_by: [{sc: sc}, {virtual_node: "default(node, baa)"}, hour, resource]
  value: injection_sign * da_movement

- report: virtual_forecasted_movement
  implements: [DAME-BRQ-10810, DAME-BRQ-11420]
  title: Day-ahead virtual forecasted movement
  says: The change in each scheduling coordinator's net virtual supply at a node since the hour before.
  published_on: cmri
  audience: {scheduling_coordinator: sc, ferc: all}
  corrections: true
  retention: report_retention
  for_each: [sc in located_virtual_movement, virtual_node in located_virtual_movement, hour]
  names: {virtual_node: node}
  columns:
    mw: sum(located_virtual_movement, over=located_virtual_movement)
