- parameter: ird_tier_1_uses_maximum_capacity
  implements: [DAME-BRQ-09160]
  says: Whether a generator's tier 1 IRD quantity goes by its highest ex-post capacity, as printed, and not its lowest.
  value: false

- derive: load_beyond_schedule
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: What a load took beyond its schedule without being dispatched, leaving out its balanced ETC and TOR use.
  for_each: [resource, hour]
  where: side == "demand" and role in ["load", "internal"] and not follows_load
  let:
    taken: da_schedules[mw] - uninstructed_energy / interval_length
  value: max(taken, balanced_rights[mw]) - max(da_schedules[mw], balanced_rights[mw])
  unit: MW
  default: 0

- derive: schedule_out_of_reach
  implements: [DAME-BRQ-09160]
  says: How far real-time limits and self-schedules push a generator, import or export off its day-ahead schedule.
  for_each: [resource, direction, hour]
  let:
    is_generator: role == "internal" and side == "supply"
    rights: balanced_rights[mw]
    scheduled: da_schedules[mw] - clip(da_schedules[mw], 0, rights)
    most: ex_post_capacity[highest] if side == "supply" else intertie_tags[transmission_mw]
    generator_floor: most if ird_tier_1_uses_maximum_capacity else ex_post_capacity[lowest]
    least: generator_floor if is_generator else default(final_rt_self_schedule, 0)
    cut: max(scheduled - (most - clip(most, 0, rights)), 0)
    raised: max(least - clip(least, 0, rights) - scheduled, 0)
  where: real_time_hours and (is_generator and not follows_load or role == "intertie")
  value: mean(cut if direction_sign == injection_sign else raised, over=settlement_quarters)
  unit: MW
  default: 0

- derive: ir_tier_1_quantity
  implements: [DAME-BRQ-09160]
  says: An SC's tier 1 quantity of imbalance reserve adds up what each of its resources and subsystems caused.
  for_each: [baa, sc in sc_resources, direction, hour]
  let:
    of_loads: sum(max(direction_sign * load_beyond_schedule, 0), over=resource)
  value: of_loads + sum(schedule_out_of_reach, over=resource) + load_following_deviation
  unit: MW
  default: 0

- derive: net_virtual_supply
  implements: [DAME-BRQ-09180]
  says: An SC's virtual supply in a BAA, less its virtual demand.
  for_each: [baa, sc in sc_resources, hour]
  value: sum(injection_sign * mw, over=da_schedules, where=role == "virtual")
  unit: MW

- derive: baa_net_virtual_supply
  implements: [DAME-BRQ-09180]
  says: The same for a whole BAA.
  for_each: [baa, hour]
  value: sum(net_virtual_supply, over=sc)

- derive: rc_tier_1_quantity
  implements: [DAME-BRQ-09180]
  says: RCU goes by an SC's net under-scheduled load, and net virtual supply if its BAA has any. RCD is the reverse.
  for_each: [baa, sc in sc_resources, direction, hour]
  let:
    exempt: sum(injection_sign * mw, over=da_schedules, where=role == "virtual" and follows_load)
    liable: max(direction_sign * (net_virtual_supply - exempt), 0)
    virtual: liable if direction_sign * baa_net_virtual_supply > 0 else 0
  value: virtual + max(direction_sign * sum(load_beyond_schedule, over=resource), 0)
  unit: MW
  default: 0
