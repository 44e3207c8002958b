- check: meter_interval_is_known
  implements: [EIM20-BRQ-600]
  topic: master_file
  says: A resource is metered in intervals of 5, 15 or 60 minutes.
  for_each: resources
  require: meter_minutes in [5, 15, 60]
  otherwise: stop
  message: "{resource} has meter_minutes of {meter_minutes}. Give it 5, 15 or 60."

- report: generator_resource_data
  implements: [EIM20-BRQ-600, EIM20-BRQ-605]
  title: Generator Resource Data Template (GRDT)
  says: What the Master File holds of each resource inside the market's BAAs, and of each dynamic import.
  published_on: master_file_exchange
  audience: {scheduling_coordinator: sc, baa_entity: baa}
  retention: report_retention
  for_each: resources
  where: role == "internal" or resource_type == "dynamic_import"
  columns:
    sc: sc
    baa: baa
    resource_type: resource_type
    node: {value: node, optional: true}
    minimum_output: {title: Pmin, value: pmin}
    maximum_output: {title: Pmax, value: pmax}
    meter_interval_length: meter_minutes

- display: generator_template
  implements: [EIM20-BRQ-600]
  title: Generator data (GRDT)
  says: The registered data of each resource, with the length of its meter intervals.
  menu: Master File
  filters: [sc, baa, resource_type]
  panels: [{table: generator_resource_data}]
