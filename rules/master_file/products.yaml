- dimension: direction
  says: Whether capacity stands ready to raise net supply or to lower it.
  members: [up, down]

- derive: direction_sign
  basis: practice
  says: Up counts as positive and down as negative.
  for_each: direction
  value: 1 if direction == "up" else -1

- table: products
  defines: product
  says: The capacity products, in which a better ancillary service can stand in for a lesser one.
  columns:
    family: {says: "Ancillary service, imbalance reserve or reliability capacity.", choices: [AS, IR, RC]}
    direction: {says: Which way it moves net supply.}
    quality: {says: "An ancillary service's rank in the cascade, 1 being the best.", type: integer, optional: true}
    needs_energy_bid: {says: Whether an award must lie within the energy bid., type: boolean}
    counterpart: {says: The IR or RC product of the other direction., refers: product, optional: true}
  rows: |
    product | family | direction | quality | needs_energy_bid | counterpart
    RU      | AS     | up        | 1       | no               |
    SR      | AS     | up        | 2       | yes              |
    NR      | AS     | up        | 3       | yes              |
    RD      | AS     | down      | 1       | no               |
    IRU     | IR     | up        |         | yes              | IRD
    IRD     | IR     | down      |         | yes              | IRU
    RCU     | RC     | up        |         | yes              | RCD
    RCD     | RC     | down      |         | yes              | RCU

- derive: ir_product
  basis: practice
  says: IRU is the upward imbalance reserve and IRD the downward one.
  for_each: direction
  value: '"IRU" if direction == "up" else "IRD"'
