# date_moved_by_a_variable.yaml:5: "holds" must be linear, but "trade_date + output / pmax * one_day" is not linear in its variables.
- constraint: x
  says: A limit.
  for_each: unit
  holds: output <= (1 if trade_date + output / pmax * one_day > trade_date else 0)
- parameter: one_day
  says: A setting.
  unit: day
  value: 1
