# stated_unit.yaml:5: the unit is given as MWh, but the formula comes to MW.
- derive: x
  says: A value.
  for_each: unit
  unit: MWh
  value: pmax
