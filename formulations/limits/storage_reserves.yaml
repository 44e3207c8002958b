- parameter: storage_averages_hours
  implements: [DAME-BRQ-04331, DAME-BRQ-04332, DAME-BRQ-05144]
  says: Whether a store answers for the mean of this hour's and the next hour's IR and RC, or for this hour's alone.
  value: true

- derive: storage_claim
  implements: [DAME-BRQ-04331, DAME-BRQ-04331A, DAME-BRQ-04332, DAME-BRQ-05144]
  says: The energy that deploying an award would take from a store, or put into it after charging losses.
  for_each: [storage_limits, product in award, hour]
  let:
    held: (award + next(award, 0)) / 2 if storage_averages_hours and family != "AS" else award
  value: held * interval_length * (1 if direction == "up" else efficiency)

- derive: storage_room
  basis: practice
  says: A store keeps a margin only in a direction in which it can hold an award at some time of the day.
  for_each: charge_margin
  where: any(count(over=award) > 0, over=hour)
  value: charge_margin

- parameter: storage_coverage
  implements: [DAME-BRQ-04331, DAME-BRQ-04331A]
  says: For what share of an hour a store must be able to sustain each product.
  by: product
  value: 1
  minimum: 0

- constraint: awards_are_backed_by_charge
  implements: [DAME-BRQ-04331, DAME-BRQ-04331A, DAME-BRQ-05144, FRPDY-BRQ087]
  says: A store keeps the energy to deliver its upward awards, and the room to absorb its downward ones.
  for_each: storage_room
  holds: sum(storage_coverage * storage_claim, over=product) <= storage_room

- parameter: default_attenuation
  implements: [DAME-BRQ-04332]
  says: The share of each award that a store's envelope takes to be deployed, unless its BAA sets the hour's.
  by: product
  value: {RU: 0, SR: 0, NR: 0, RD: 0, IRU: 0.85, IRD: 0.85, RCU: 0.85, RCD: 0.85}
  minimum: 0
  maximum: 1

- table: attenuation_factors
  keys: [baa, product, hour]
  implements: [DAME-BRQ-04332]
  says: The share of each award that the envelopes of a BAA's stores take to be deployed.
  columns:
    factor: {says: The share., minimum: 0, maximum: 1}

- derive: envelope_drift
  implements: [DAME-BRQ-04332, DAME-BRQ-05144]
  says: Each envelope starts at the initial charge, and drifts from the schedule by the attenuated awards so far.
  for_each: storage_room
  let:
    deployed: sum(default(attenuation_factors[factor], default_attenuation) * storage_claim, over=product)
  value: window_sum(deployed, hour)

- constraint: envelope_within_limits
  implements: [DAME-BRQ-04332, DAME-BRQ-05144]
  says: The envelope that upward awards drain stays above the minimum, and the other stays below the maximum.
  for_each: envelope_drift
  where: any(any(default(attenuation_factors[factor], default_attenuation) > 0, over=storage_claim), over=hour)
  holds: envelope_drift <= storage_room
