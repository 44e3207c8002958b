# strict_comparison.yaml:5: a constraint compares two sides with <=, >= or ==.
- constraint: x
  says: A limit.
  for_each: unit
  holds: output < 5
