- table: da_sufficiency
  keys: [baa, direction, hour]
  says: The day-ahead sufficiency results to settle. The IFM gives the rows that a case does not.
  rest_from: evaluated_sufficiency
  columns:
    deficiency: {says: "By how much the BAA failed, or 0.", unit: MW, default: 0, minimum: 0}
    surcharge: {says: "The surcharge for that failure, if it is known.", unit: $, optional: true, minimum: 0}

- derive: has_day_ahead_market
  basis: practice
  says: There is a day-ahead market if the case clears its markets, and has something for the IFM to schedule.
  value: clear_markets and count(over=clean_energy_bids) + count(over=self_schedules) > 0

- derive: evaluated_sufficiency
  basis: practice
  says: Settlement takes the ISO's own sufficiency results, and others only if there is a day-ahead market.
  for_each: [baa, direction, hour]
  where: exists(rse_deficiencies) or has_day_ahead_market and exists(rse_results)
  columns: {deficiency: "default(rse_deficiencies[mw], rse_results[deficiency])"}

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
    has_failed: deficiency > 0 or default(surcharge, 0) > 0
  where: in_edam and has_failed and surcharge_type == (upward_type if direction == "up" else "downward")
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
