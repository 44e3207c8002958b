# huge_cross_product.yaml:2: x would visit over 100,000,000 rows. Narrow its for_each.
- derive: x
  says: A value.
  for_each: [a, b, c, d, e]
  value: 1
- dimension: a
  says: Forty-one members.
  type: integer
  members: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40]
- {dimension: b, says: The same., same_as: a}
- {dimension: c, says: The same., same_as: a}
- {dimension: d, says: The same., same_as: a}
- {dimension: e, says: The same., same_as: a}
