- charge: da_capacity_payment
  implements: [DAME-BRQ-09140]
  says: An award of imbalance reserve or reliability capacity is paid its price, in a metered subsystem too.
  for_each: da_awards
  where: family != "AS" and mw > 0
  columns:
    party: sc
    quantity: -mw * interval_length
    price: price
    amount: -mw * interval_length * price

- check: paid_capacity_is_in_edam
  basis: practice
  says: The cost of imbalance reserve and reliability capacity is allocated only in EDAM BAAs.
  for_each: da_capacity_payment
  require: in_edam
  otherwise: warn
  message: "{resource} is paid for {product} in hour {hour}, but {baa} is not in EDAM, so nobody is charged for it."

- charge: da_ancillary_payment
  basis: practice
  says: A day-ahead ancillary service award is paid its price.
  for_each: da_awards
  where: family == "AS" and mw > 0
  columns:
    party: sc
    quantity: -mw * interval_length
    price: price
    amount: -mw * interval_length * price

- derive: da_ancillary_cost
  basis: practice
  says: What a BAA's resources are paid for each ancillary service.
  for_each: [baa, product, hour]
  where: family == "AS"
  value: -sum(amount, over=da_ancillary_payment)

- charge: da_ancillary_allocation
  basis: practice
  says: That cost falls on the BAA, and in the ISO's on metered demand.
  for_each: [da_ancillary_cost, baa_bearer_weight]
  where: demand_basis == "metered" and da_ancillary_cost != 0
  keyed_by: [baa, sc, product, hour]
  columns:
    party: sc
    baa_amount: da_ancillary_cost
    amount: allocate(da_ancillary_cost, baa_bearer_weight, over=sc)
