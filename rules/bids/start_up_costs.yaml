- table: start_up_costs
  keys: [resource, tier]
  says: What a start costs, by how long the unit has been off. A unit without rows starts for nothing.
  columns:
    hours_offline:
      says: The time off from which the tier applies. The first tier covers any shorter time.
      unit: h
      default: 0
      minimum: 0
    cost: {says: The cost of one start., unit: $, minimum: 0}

- dimension: tier
  says: The place of a start-up cost from hottest to coldest, counted from 1.
  type: integer

- check: colder_starts_cost_more
  basis: practice
  says: Tiers are numbered from 1, and each is later and no cheaper than the one before.
  for_each: start_up_costs
  where: tier != 1
  require: default(hours_offline > prev(hours_offline, along=tier) and cost >= prev(cost, along=tier), false)
  otherwise: stop
  message: "Start-up tier {tier} of {resource} must follow tier {tier - 1}, with more hours_offline and no lower cost."
