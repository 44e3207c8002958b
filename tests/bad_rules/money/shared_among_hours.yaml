# shared_among_hours.yaml:5: "allocate(1, 1, over=hour)" shares among one dimension of names, as in over=sc.
- derive: share
  says: A share.
  for_each: hour
  value: allocate(1, 1, over=hour)
