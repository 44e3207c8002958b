- derive: always_online
  implements: [DAME-BRQ-05050]
  says: A dynamic import is a system resource, which is online whenever it is available.
  for_each: resource
  value: committed and role == "intertie"

- check: system_resource_is_not_committed
  implements: [DAME-BRQ-05050]
  topic: master_file
  says: Minimum times and a minimum load cost do not apply to a resource that is always online.
  for_each: resources
  where: committed and role == "intertie"
  require: min_up_hours == 0 and min_down_hours == 0 and minimum_load_cost == 0
  otherwise: correct
  set: {min_up_hours: 0, min_down_hours: 0, minimum_load_cost: 0}
  message: "{resource} is a system resource and always online, so its minimum times and minimum load cost are dropped."

- check: system_resource_is_not_started
  implements: [DAME-BRQ-05050]
  topic: master_file
  says: A resource that is always online has no start-up cost.
  for_each: start_up_costs
  require: not always_online
  otherwise: reject
  message: "{resource} is a system resource and always online, so its start-up cost is dropped."

- check: system_resource_has_no_use_limit
  implements: [DAME-BRQ-05050]
  topic: master_file
  says: A resource that is always online has no starts or hours online to limit.
  for_each: use_limits
  require: not always_online
  otherwise: reject
  message: "{resource} is a system resource and always online, so its use limit is dropped. Use daily_energy_limits."
