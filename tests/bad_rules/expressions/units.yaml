# units.yaml:5: "pmax + ramp" mixes MW with MW/min.
- derive: x
  says: A value.
  for_each: unit
  value: pmax + ramp
