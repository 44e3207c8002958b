# not_a_unit.yaml:5: "$/MW-h" is not a unit. Write one like MW, $/MWh or MW/min.
- derive: x
  says: A value.
  for_each: unit
  unit: $/MW-h
  value: 1
