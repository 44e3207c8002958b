- table: da_sufficiency
  keys: [baa, direction, hour]
  says: The day-ahead sufficiency results to settle. The IFM gives the rows that a case does not.
  rest_from: evaluated_sufficiency
  columns:
    deficiency: {says: "By how much the BAA failed, or 0.", unit: MW, default: 0, minimum: 0}
    surcharge: {says: "The surcharge for that failure, if it is known.", unit: $, optional: true, minimum: 0}

- derive: evaluated_sufficiency
  basis: practice
  says: The sufficiency results, as settlement takes them.
  for_each: rse_results
  keyed_by: [baa, direction, hour]
  columns: {deficiency: deficiency}

- dimension: surcharge_type
  says: The three surcharges for failing the day-ahead sufficiency evaluation.
  members: [on_peak_upward, off_peak_upward, downward]

- parameter: surcharge_price
  basis: practice
  says: The price of a deficiency. These values are placeholders, since the documents give none.
  by: surcharge_type
  unit: $/MWh
  value: {on_peak_upward: 100, off_peak_upward: 50, downward: 25}
  minimum: 0

- derive: baa_surcharges
  implements: [EIBPR-BRQ-140, EIBPR-BRQ-141]
  says: An EDAM BAA owes a surcharge for each hour that it fails, of the type for that direction and hour.
  for_each: [da_sufficiency, surcharge_type]
  let:
    upward_type: '"on_peak_upward" if is_on_peak else "off_peak_upward"'
  where: in_edam and deficiency > 0 and surcharge_type == (upward_type if direction == "up" else "downward")
  columns:
    deficiency: deficiency
    owed: cents(default(surcharge, deficiency * interval_length * surcharge_price))

- charge: rse_surcharge
  implements: [EIBPR-BRQ-140, EIBPR-BRQ-143]
  says: Each surcharge is passed on to those who bear the BAA's charges in that hour.
  for_each: [baa_surcharges, baa_bearers]
  columns:
    party: sc
    amount: allocate(owed, baa_bearers, over=sc)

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
  value: in_edam and not any(deficiency > 0, over=da_sufficiency)

- derive: curing_transfer
  implements: [EIBPR-BRQ-144]
  says: A BAA that passed all day, or this hour if none did, helps by its net export upward and its net import downward.
  for_each: [baa, direction, hour]
  let:
    passed_this_hour: in_edam and da_sufficiency[deficiency] == 0
    is_eligible: passed_all_day if any(passed_all_day, over=baa) else passed_this_hour
    helped: direction_sign * sum(path_sign * da_transfers[mw], over=path_sign)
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
