- parameter: load_conforming_activation
  implements: [EIM20-BRQ-405]
  says: The first trade date for which load conforming is reported.
  type: date
  value: 2020-07-22

- parameter: advisory_conforming_retention
  implements: [EIM20-BRQ-405]
  says: For how long the load conforming of advisory intervals is served.
  unit: day
  value: 7
  minimum: 0

- report: load_conforming
  implements: [EIM20-BRQ-405, EIM20-BRQ-410]
  title: EIM Entity Load Conforming
  says: What operators added to the demand forecast of each BAA but the ISO's, in every interval of each run.
  published_on: cmri
  audience: {baa_entity: baa}
  retention: report_retention if interval_start == market_start else advisory_conforming_retention
  for_each: rt_run_demand
  where: baa != iso_baa and trade_date >= load_conforming_activation
  keyed_by: [rt_market, baa, market_start, interval_start]
  names: {rt_market: execution_type}
  columns:
    interval_end: add_minutes(interval_start, run_minutes)
    market_end: {says: The end of the run's binding interval., value: "add_minutes(market_start, run_minutes)"}
    market_type: '"RTM"'
    dataset: '"binding" if interval_start == market_start else "advisory"'
    entity_sc: entity_sc
    forecast: {title: Forecasted load, value: forecast}
    conforming: {title: Load conforming, says: Positive for an increase., value: conformance}
    total_forecast: forecast + conformance
    reason: {value: "load_conformance[reason]", optional: true}
