- report: ferc_ramp_prices
  implements: [DAME-BRQ-11420]
  title: Flexible ramp nodal prices
  says: The binding 15-minute and 5-minute prices of FRU and FRD at each node, without their components.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: rt_prices
  where: binding
  columns: {frump: frump, frdmp: frdmp}

- report: ferc_tie_ramp_prices
  implements: [DAME-BRQ-11420]
  title: Flexible ramp tie prices
  says: The binding prices of FRU and FRD at each scheduling point and tie, for imports and for exports.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: rt_tie_prices
  where: binding
  columns: {frump: frump, frdmp: frdmp}
