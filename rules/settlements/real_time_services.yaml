- derive: added_services
  basis: practice
  says: The FMM buys what an ancillary service award has beyond the day-ahead one, at the FMM's price.
  for_each: [settled_periods, rt_as_awards]
  let:
    added: (rt_as_awards[mw] - da_award) * duration
  where: binding and rt_market == "RTPD" and added > 0
  columns: {hour: hour, mwh: added, paid: "added * rt_as_awards[price]"}

- charge: rt_service_payment
  basis: practice
  says: A resource is paid for that.
  for_each: [resource in added_services, product in added_services, hour]
  where: count(over=added_services) > 0
  let:
    bought: sum(mwh, over=added_services)
    total: sum(paid, over=added_services)
  columns: {party: sc, quantity: bought, price: total / bought, amount: -total}

- derive: rt_service_cost
  basis: practice
  says: What a BAA's resources were paid for each service.
  for_each: [baa, product, hour]
  where: count(over=rt_service_payment) > 0
  value: -sum(amount, over=rt_service_payment)

- charge: rt_service_allocation
  basis: practice
  says: The BAA's metered demand bears it.
  for_each: [rt_service_cost, sc in demand_weight]
  let:
    weight: at(demand_weight, demand_basis="metered")
  where: weight > 0 and rt_service_cost != 0
  columns: {party: sc, quantity: weight, amount: "allocate(rt_service_cost, weight, over=sc)"}
