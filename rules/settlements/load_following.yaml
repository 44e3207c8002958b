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

- derive: load_following_deviation
  implements: [DAME-BRQ-09160]
  says: Such a subsystem counts toward IRU while its generation and load are short on balance, or else toward IRD.
  for_each: [baa, sc in load_following_members, direction, hour]
  let:
    net: sum(uninstructed_energy, over=resource, where=role != "intertie") / interval_length
  value: sum(max(-direction_sign * net, 0), over=mss, where=load_following)
  unit: MW
  default: 0
