# unused_term.yaml:6: the term "headroom" is never used. Use it or remove it.
- derive: x
  says: A value.
  for_each: unit
  let:
    headroom: pmax - 1
  value: pmax
