- constraint: wheel_is_balanced
  basis: practice
  says: A wheel exports what it imports, so its two legs clear and are cut together.
  for_each: [wheel, hour]
  holds: at(energy, resource=import_leg) == at(energy, resource=export_leg)
