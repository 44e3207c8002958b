# member_of_another_type.yaml:5: members: "two" is not a number.
- dimension: x
  says: A dimension.
  type: integer
  members: [1, two]
