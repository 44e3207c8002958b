- derive: surcharge_pools
  implements: [EIBPR-BRQ-144]
  says: The revenue of each type of surcharge is kept apart, hour by hour.
  for_each: [surcharge_type, direction, hour]
  let:
    collected: sum(owed, over=baa_surcharges)
  where: collected > 0
  value: collected

- derive: passed_all_day
  implements: [EIBPR-BRQ-144]
  says: Whether an EDAM BAA passed every hour of the day in a direction.
  for_each: [baa, direction]
  value: in_edam and count(over=baa_surcharges) == 0

- derive: curing_transfer
  implements: [EIBPR-BRQ-144]
  says: A BAA that passed all day, or this hour if none did, helps by its net EDAM export upward and import downward.
  for_each: [baa, direction, hour]
  let:
    passed_this_hour: in_edam and count(over=baa_surcharges) == 0
    is_eligible: passed_all_day if any(passed_all_day, over=baa) else passed_this_hour
    is_edam_path: at(in_edam, baa=from_baa) and at(in_edam, baa=to_baa)
    helped: direction_sign * sum(path_sign * da_transfers[mw], over=path_sign, where=is_edam_path)
  where: is_eligible and helped > 0
  value: helped

- derive: baa_surcharge_revenue
  implements: [EIBPR-BRQ-144]
  says: The revenue goes to those BAAs in proportion to their help.
  for_each: [surcharge_pools, curing_transfer]
  value: allocate(surcharge_pools, curing_transfer, over=baa)

- charge: rse_surcharge_revenue
  implements: [EIBPR-BRQ-145]
  says: A BAA's revenue is passed on to those who bear its charges in that hour.
  for_each: [baa_surcharge_revenue, baa_bearers]
  columns:
    party: sc
    amount: allocate(-baa_surcharge_revenue, baa_bearers, over=sc)

- charge: unearned_surcharge_revenue
  basis: practice
  says: Revenue that no BAA has earned goes to the unallocated account.
  for_each: surcharge_pools
  where: count(over=curing_transfer) == 0
  columns:
    party: unallocated_account
    amount: -surcharge_pools
