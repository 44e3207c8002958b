- report: day_ahead_energy_schedules
  basis: practice
  title: Day-ahead energy schedules
  says: What the IFM schedules each resource to supply, or a load or an export to take, and its price.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: ifm_schedules
  columns:
    resource_type: ifm_schedules[resource_type]
    online: online
    configuration: {value: "ifm_schedules[configuration]", optional: true}
    mw: mw
    lmp: ifm_schedules[lmp]

- report: day_ahead_service_awards
  basis: practice
  title: Day-ahead ancillary service awards
  says: What the IFM awards each bid of an ancillary service, and its price.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: ifm_awards
  where: family == "AS"
  columns: {mw: mw, price: price}

- derive: proxy_awards_by_product
  implements: [DAME-BRQ-10720]
  says: A proxy award is one of RCU.
  for_each: ruc_proxy_awards
  keyed_by: [resource, {product: '"RCU"'}, hour]
  value: mw
  default: 0

- report: capacity_resource_awards
  implements: [DAME-BRQ-10720, DAME-BRQ-11420]
  title: IR and RC resource awards
  says: What the IFM and RUC award on each resource's own bid, what on an export's proxy bid, and the two together.
  published_on: cmri
  audience: {scheduling_coordinator: sc, ferc: all}
  corrections: true
  retention: report_retention
  for_each: ifm_awards or ruc_awards or proxy_awards_by_product
  where: family != "AS"
  let:
    awarded: default(ifm_awards[mw], ruc_awards[mw], 0)
  columns:
    award_mw: awarded
    proxy_mw: proxy_awards_by_product
    cleared_mw: awarded + proxy_awards_by_product

- report: lse_resource_awards
  basis: practice
  title: LSE resource awards
  says: The IR and RC awards of each resource that an LSE has shown for RA, with the pair's true-up flag.
  published_on: cmri
  audience: {load_serving_entity: lse}
  corrections: true
  retention: report_retention
  for_each: [lse_ra_showings, capacity_resource_awards]
  where: award_mw > 0
  keyed_by: [lse, resource, product, hour]
  columns: {award_mw: award_mw, true_up_flag: ra_true_up_flags}

- report: forecasted_generation
  implements: [DAME-BRQ-10730]
  title: "Reliability coordination: forecasted generation"
  says: Each physical resource's reliability energy (REN), which is its schedule after RUC.
  published_on: cmri
  audience: {scheduling_coordinator: sc, baa_entity: baa}
  retention: report_retention
  for_each: ruc_schedules
  columns:
    ren_mw: {title: REN, value: mw}
