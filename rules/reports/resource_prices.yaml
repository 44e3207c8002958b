- report: capacity_resource_prices
  implements: [DAME-BRQ-10740, DAME-BRQ-11420]
  title: IR and RC resource prices
  says: The price of each IR or RC bid's product at its resource, with its components, of which only RC has a loss.
  published_on: cmri
  audience: {scheduling_coordinator: sc, ferc: all}
  corrections: true
  retention: report_retention
  for_each: ifm_awards or ruc_awards
  where: family != "AS"
  let:
    whole: ifm_awards[price] if family == "IR" else ruc_awards[price]
    at_reference: ifm_hub_prices[capacity] if family == "IR" else ruc_award_components[capacity]
  columns:
    price: whole
    capacity: at_reference
    congestion: whole - at_reference - default(ruc_award_components[loss], 0)
    loss: {value: "ruc_award_components[loss]", optional: true}

- derive: ir_award_congestion
  implements: [DAME-BRQ-11420]
  says: An IR bid's price has its resource's congestion in that direction.
  for_each: [ifm_awards, ifm_resource_congestion]
  let:
    part: irump if direction == "up" else irdmp
  where: family == "IR" and part != 0
  keyed_by: [resource, product, hour, owner]
  value: part

- report: ferc_resource_congestion
  implements: [DAME-BRQ-11420]
  title: Congestion in IR and RC resource prices, by BAA
  says: The congestion component of each resource's price, by the BAA whose limits cause it.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: ir_award_congestion or ruc_award_congestion
  names: {owner: congested_baa}
  columns:
    congestion: default(ir_award_congestion, ruc_award_congestion)
