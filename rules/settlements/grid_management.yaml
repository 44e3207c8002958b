- parameter: gmc_account
  basis: practice
  says: The ISO's own account, which receives the grid management charge.
  value: ISO_GMC

- parameter: bid_segment_fee
  implements: [DAME-BRQ-09240]
  says: The bid transaction fee for one segment, a placeholder for the ISO's posted rate.
  unit: $
  value: 0.005
  minimum: 0

- charge: bid_transaction_fee
  implements: [DAME-BRQ-09240]
  says: A scheduling coordinator pays for each segment that it bids, of IR and RC as of energy and ancillary services.
  for_each: [sc in sc_resources, hour]
  let:
    segments: count(over=da_capacity_bids) + count(over=energy_bids) + count(over=rt_energy_bids)
  where: segments > 0
  columns:
    party: sc
    amount: segments * bid_segment_fee
    bid_segments: segments

- derive: market_services_volume
  implements: [DAME-BRQ-09240, FRPDY-BRQ122]
  says: Market services count day-ahead awards and instructed energy, but no flexible ramp or forecasted movement.
  for_each: [resource, hour]
  let:
    in_fmm: default(at(settled_schedules[mw], rt_market="RTPD", interval_start=quarter), hourly_baseline)
    in_rtd: default(at(settled_schedules[mw], rt_market="RTD"), in_fmm)
    instructed: sum(abs(in_fmm - hourly_baseline) + abs(in_rtd - in_fmm), over=settlement_intervals)
  value: >-
    (abs(da_schedules[mw]) + sum(da_award, over=product)) * interval_length
    + (instructed * settlement_hours if real_time_hours and role in ["internal", "intertie"] else 0)

- derive: system_operations_volume
  implements: [DAME-BRQ-09250]
  says: System operations count the metered flows of supply and demand, and in the WEIM alone only the imbalance.
  for_each: [resource, hour]
  where: role != "virtual"
  let:
    planned: reference_schedule * settlement_hours
  columns:
    flow: {value: "sum(abs(metered_energy), over=settlement_intervals)", default: 0}
    imbalance:
      value: sum(abs(metered_energy - planned), over=settlement_intervals) if real_time_hours else 0
      default: 0

- charge: grid_management_charge
  implements: [DAME-BRQ-09240, DAME-BRQ-09250, FRPDY-BRQ122]
  says: Each code in force in a BAA is charged on a scheduling coordinator's volume there.
  for_each: [gmc_rates, sc in sc_resources, hour]
  let:
    operated: system_operations_volume[imbalance] if gmc_code == "ESYSOPR" else system_operations_volume[flow]
    volume: sum(market_services_volume, over=resource) if gmc_code == "MKTSVC" else sum(operated, over=resource)
  where: volume > 0
  columns:
    party: sc
    quantity: volume
    price: gmc_rates
    amount: volume * gmc_rates

- charge: gmc_revenue
  basis: practice
  says: The ISO receives those fees and charges.
  for_each: hour
  let:
    collected: sum(amount, over=bid_transaction_fee) + sum(amount, over=grid_management_charge)
  where: collected > 0
  columns:
    party: gmc_account
    amount: -collected
