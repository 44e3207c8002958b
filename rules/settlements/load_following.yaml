- derive: follows_load
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: A resource follows load if its metered subsystem has elected to.
  for_each: resource
  value: default(load_following, false)

- derive: load_following_members
  implements: [DAME-BRQ-09160]
  says: The resources of each subsystem that follows load.
  for_each: resource
  where: follows_load
  keyed_by: [baa, sc, mss, resource]
  value: true

- derive: subsystem_deviations
  implements: [DAME-BRQ-09160]
  says: Such a subsystem's generation and load are netted as one portfolio, whoever schedules them.
  for_each: [baa, mss in load_following_members, hour]
  columns:
    net: sum(uninstructed_energy, over=resource, where=role != "intertie") / interval_length
    demand: sum(at(counted_demand, demand_basis="metered"), over=resource)
    members: count(over=resource)

- derive: load_following_deviation
  implements: [DAME-BRQ-09160]
  says: It counts toward IRU while it is short, or else toward IRD, for those who schedule its load.
  for_each: [baa, sc in load_following_members, direction, hour]
  let:
    demand: subsystem_deviations[demand]
    share: at(counted_demand, demand_basis="metered") / demand if demand > 0 else 1 / subsystem_deviations[members]
  value: sum(share * max(-direction_sign * subsystem_deviations[net], 0), over=load_following_members)
  unit: MW
  default: 0
