# Settlement reads the day-ahead market only through tables like these, so that a case can supply or correct any row.

- table: da_schedules
  keys: [resource, hour]
  says: The day-ahead energy schedules to settle. The IFM gives the rows that a case does not.
  rest_from: cleared_schedules
  columns:
    mw: {says: "Its output, or for a load or an export what it takes.", unit: MW, default: 0}
    lmp: {says: The price that it faces., unit: $/MWh}
    loss_component: {says: The part of that price that is for losses., unit: $/MWh, default: 0}
    online: {says: Whether the IFM has it running., default: true}
    configuration: {says: That of a multi-stage generator., optional: true}

- derive: cleared_schedules
  basis: practice
  says: The IFM's schedules, as settlement takes them.
  for_each: ifm_schedules
  columns:
    mw: mw
    lmp: ifm_schedules[lmp]
    loss_component: default(ifm_resource_losses[price], 0)
    online: online
    configuration: {value: "ifm_schedules[configuration]", optional: true}

- table: da_awards
  keys: [resource, product, hour]
  says: The capacity awards to settle, without proxy RCU. The IFM and RUC give the rows that a case does not.
  rest_from: cleared_awards
  columns:
    mw: {says: The award., unit: MW, default: 0, minimum: 0}
    price: {says: The resource's price for the product., unit: $/MWh}
    bid_price: {says: "What it bid, after any mitigation.", unit: $/MWh, default: 0}

- derive: cleared_awards
  basis: practice
  says: The awards of the IFM and of RUC, as settlement takes them.
  for_each: ifm_awards or ruc_awards
  columns:
    mw: default(ifm_awards[mw], ruc_awards[mw])
    price: default(ifm_awards[price], ruc_awards[price])
    bid_price: default(mitigated_rc_price, mitigated_capacity_price, clean_capacity_bids[price], 0)

- derive: da_award
  basis: practice
  says: A resource's award of a product, which is zero if it has none.
  for_each: da_awards
  where: mw > 0
  value: mw
  unit: MW
  default: 0

- table: da_balances
  keys: [baa, hour]
  says: Each BAA's day-ahead energy balance. Give a row only together with all of that BAA's schedules.
  rest_from: cleared_balances
  columns:
    price: {says: The energy component of its LMPs., unit: $/MWh}
    losses: {says: The losses that its schedules cover., unit: MW, default: 0}

- derive: cleared_balances
  basis: practice
  says: The IFM's balances, as settlement takes them.
  for_each: ifm_losses
  columns: {price: "ifm_energy_prices[price]", losses: mw}
