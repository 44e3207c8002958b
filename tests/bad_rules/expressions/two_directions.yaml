# two_directions.yaml:5: prev moves along one dimension, as in along=segment.
- derive: x
  says: A value.
  for_each: [unit, hour]
  value: prev(pmax, along=[hour, segment])
