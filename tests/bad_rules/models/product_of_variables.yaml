# product_of_variables.yaml:5: "holds" must be linear, but "output * output" multiplies two variables.
- constraint: x
  says: A limit.
  for_each: unit
  holds: output * output <= 5
