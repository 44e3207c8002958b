- derive: ruc_demand
  implements: [DAME-BRQ-05070]
  says: RUC meets the demand forecast of each EDAM BAA.
  for_each: demand_forecast
  where: in_edam
  value: demand_forecast

- check: edam_baa_has_a_forecast
  basis: practice
  says: A BAA without a forecast keeps its IFM schedules, bid-in demand and virtual bids included.
  for_each: [baa, hour]
  where: in_edam and baa_load > 0
  require: exists(demand_forecast)
  otherwise: warn
  message: "{baa} has no day-ahead demand forecast for hour {hour}, so RUC leaves its IFM schedules as they are."

- derive: rc_offers
  implements: [DAME-BRQ-05005, DAME-BRQ-05020, DAME-BRQ-05080]
  says: RUC takes clean bids that have an energy bid beneath them, up to the certified MW and a VER's forecast.
  for_each: clean_capacity_bids
  let:
    most: min(mw, certified_capacity, ver_forecast if is_ver else unlimited)
  where: family == "RC" and exists(ruc_demand) and exists(economic_limits) and in_ruc and not is_wheeled and most > 0
  columns:
    mw: most
    price: price

- variable: rc_award
  implements: [DAME-BRQ-05050, DAME-BRQ-05080]
  says: The RCU or RCD that a resource holds.
  for_each: rc_offers
  unit: MW
  upper: mw
  default: 0

- derive: rc_bid_price
  implements: [DAME-BRQ-05020]
  says: RUC takes the submitted prices, until mitigated ones stand in for them.
  for_each: rc_offers
  value: price

- cost: rc_cost
  implements: [DAME-BRQ-05050]
  says: An award costs its bid price.
  for_each: rc_offers
  value: rc_award * rc_bid_price * interval_length

- derive: reliability_energy
  implements: [DAME-BRQ-05010]
  says: The RUC schedule is the IFM's plus RCU less RCD, which for an export or a load means less and more.
  for_each: firm_energy
  value: firm_energy + injection_sign * sum(direction_sign * rc_award, over=product)

- derive: reliability_output
  implements: [DAME-BRQ-05010, DAME-BRQ-05100]
  says: Ramps and ranges apply to that schedule apart from pumping, and a curtailment is not a ramp.
  for_each: ifm_schedules
  value: reliability_energy + pumped + (mw - firm_energy)

- constraint: reliability_output_within_limits
  implements: [DAME-BRQ-05050, DAME-BRQ-05090]
  says: The RUC schedule leaves room for the IFM's awards within the operating limits, and is zero on an idle unit.
  for_each: operating_range
  where: committed or count(over=rc_offers) > 0
  let:
    raising: sum(ruc_online_award, over=capacity_offers, where=raises)
    lowering: sum(ruc_online_award, over=capacity_offers, where=not raises)
  holds: pmin * online + lowering <= reliability_output <= uol * online - raising

- constraint: reliability_output_within_bid
  implements: [DAME-BRQ-05080, DAME-BRQ-05090]
  says: It also leaves room within the energy bid for the awards that need one, and cuts no self-schedule further.
  for_each: [operating_range, ifm_schedules]
  where: count(over=rc_offers) > 0
  let:
    raising: sum(ruc_online_award, over=capacity_offers, where=raises and needs_energy_bid)
    lowering: sum(ifm_awards[mw], over=capacity_offers, where=not raises and needs_energy_bid)
    scheduled: mw + pumped
    is_running: ifm_schedules[online]
    least: min(lel + lowering, scheduled) if is_running else lel
    beyond: max(scheduled + sum(ifm_awards[mw], over=capacity_offers, where=raises and needs_energy_bid) - uel, 0)
    status: on if committed else 1
  holds: least * status <= reliability_output <= (uel + beyond) * status - raising

- derive: rc_award_price
  implements: [DAME-BRQ-05160, DAME-BRQ-05170, DAME-BRQ-05181, DAME-BRQ-05183]
  says: RCU is paid the price of reliability energy and RCD its opposite, less what either takes of a tie.
  for_each: rc_offers
  value: direction_sign * (located_price + gas_congestion) + own_tie_congestion
