# tower_of_powers.yaml:5: a power must be a whole number from 2 to 10, as in x ** 2.
- derive: x
  says: A value.
  for_each: unit
  value: 9**9**9
