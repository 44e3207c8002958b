- dimension: export_block
  says: The part of an export that cleared on its price, or its lower-priority self-schedule.
  members: [economic, LPT]

- parameter: proxy_price_range
  implements: [DAME-BRQ-05002]
  says: How far above the bid cap an LPT self-schedule's proxy bid is priced. Those for economic exports lie between.
  unit: $/MWh
  value: 50
  minimum: 0

- derive: proxy_rcu_bids
  implements: [DAME-BRQ-05002]
  says: An export that is not PT or wheeled gets a proxy bid for what its own IRU and RCU do not cover of its schedule.
  for_each: [ifm_schedules, export_block]
  let:
    self_scheduled_mw: min(default(self_schedules[mw], 0), mw)
    covered: default(at(ifm_awards[mw], product="IRU"), 0) + default(at(rc_offers[mw], product="RCU"), 0)
    lpt: self_scheduled_mw if default(self_schedules[priority] == "LPT", false) else 0
    uncovered: mw - self_scheduled_mw - covered if export_block == "economic" else lpt
    merit: (max(price, over=clean_energy_bids) - energy_bid_floor) / (energy_bid_cap - energy_bid_floor)
    # The dearest economic export still goes before any self-schedule.
    share: 0.01 + 0.98 * merit if export_block == "economic" else 1
  where: role == "intertie" and side == "demand" and not is_wheeled and exists(ruc_demand) and uncovered > 0
  columns:
    mw: uncovered
    price: rc_bid_cap + share * proxy_price_range

- variable: proxy_rcu
  implements: [DAME-BRQ-05002]
  says: The part of an export that may be curtailed in real time. It is not paid.
  for_each: proxy_rcu_bids
  unit: MW
  upper: mw
  default: 0
  held_in_pricing: true

- cost: proxy_rcu_cost
  implements: [DAME-BRQ-05002]
  says: Proxy bids are taken in their order of merit, and then priced at the bid cap.
  for_each: proxy_rcu_bids
  value: proxy_rcu * price * interval_length
  in_pricing: proxy_rcu * rc_bid_cap * interval_length
  rank: rc_bid_cap + (proxy_price_range if export_block == "LPT" else 0)

- derive: ruc_proxy_awards
  implements: [DAME-BRQ-05002]
  says: The exports that were given a proxy bid in each hour, and how much of it was awarded.
  for_each: [resource, hour]
  where: count(over=proxy_rcu_bids) > 0
  columns:
    bid_mw: sum(mw, over=proxy_rcu_bids)
    mw: sum(proxy_rcu, over=export_block)
    awarded: sum(proxy_rcu, over=export_block) > 0
