# powers_of_powers.yaml:5: written out, this has over 20,000 terms. Move a part into a derive.
- derive: x
  says: A value.
  for_each: unit
  value: ((((((9**10)**10)**10)**10)**10)**10)**10
