# arguments.yaml:5: clip takes 3 arguments, and "clip(pmax, 0)" has 2.
- derive: x
  says: A value.
  for_each: unit
  value: clip(pmax, 0)
