- derive: schedulable_supply
  implements: [DAME-BRQ-04240]
  says: A seller could deliver what it offers, as far as its energy, its use limits and its tie allow in any case.
  for_each: offered_range
  let:
    charged_by_then: opening[charge] - pmin * storage_limits[efficiency] * (hour - 1) * interval_length
    in_store: (min(charged_by_then, storage_limits[max_charge]) - charge_range[lowest]) / interval_length
    # Charging or pumping earns back a daily maximum.
    in_a_day: unlimited if stores_energy or exists(pumps) else daily_energy_limits[maximum] / interval_length
    is_used_up: use_limits[most_hours] < interval_length or (use_limits[most_starts] < 1 and not opening[online])
    over_tie: min(at(default(scheduling_limits[mw], unlimited), tie_direction="import"), over=limited_ties)
    allowed: >-
      min(in_store if exists(storage_limits) else unlimited, in_a_day,
          default(over_tie, unlimited) if exists(tie) else unlimited)
  where: side == "supply" and not is_used_up
  unit: MW
  value: min(most, max(allowed, 0))
  default: 0

- derive: ruc_schedulable_supply
  implements: [DAME-BRQ-05021]
  says: In RUC a seller could deliver its IFM schedule and the RCU that it could be awarded.
  for_each: ifm_schedules
  let:
    is_usable: can_run if committed else true
    added: at(default(min(rc_offers[mw], rc_room), 0), product="RCU") if is_usable else 0
    reaches_pmin: online or added >= pmin
  where: side == "supply" and role != "virtual" and reaches_pmin
  unit: MW
  value: mw + added
  default: 0
