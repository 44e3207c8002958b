# fold_without_over.yaml:5: "sum(pmax)" needs the dimension to run over, as in over=resource or over=[zone, step].
- derive: x
  says: A value.
  for_each: unit
  value: sum(pmax)
