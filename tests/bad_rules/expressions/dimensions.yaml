# dimensions.yaml:5: "mw" varies by hour, but the rows here are by unit. Add hour to for_each, fold it with sum(..., over=hour), or pick one with at(..., hour=...).
- derive: x
  says: A value.
  for_each: unit
  value: offers[mw]
