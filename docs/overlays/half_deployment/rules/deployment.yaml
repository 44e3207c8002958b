# What if only half of the imbalance reserve had to be deliverable? The rule keeps its sentence, IDs and range.
- parameter: deployment_factor
  value: 0.5
