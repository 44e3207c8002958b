- report: settlement_statement
  basis: practice
  title: Settlement statement
  says: What each party is charged under each charge, with payments negative.
  published_on: mris
  audience: {scheduling_coordinator: party, load_serving_entity: party, transmission_owner: party}
  corrections: true
  retention: report_retention
  for_each: statements
  columns: {lines: lines, amount: amount, advisory_amount: advisory_amount}

- report: settlement_statement_lines
  basis: practice
  title: Settlement statement lines
  says: Each line of a party's statement, with the quantity and price behind it.
  published_on: mris
  audience: {scheduling_coordinator: party, load_serving_entity: party, transmission_owner: party}
  corrections: true
  retention: report_retention
  for_each: statement_lines
  columns:
    baa: {value: "statement_lines[baa]", optional: true}
    resource: {value: "statement_lines[resource]", optional: true}
    hour: {value: "statement_lines[hour]", optional: true}
    interval_start: {value: "statement_lines[interval_start]", optional: true}
    other_keys: {value: other_keys, optional: true}
    quantity: {value: quantity, optional: true}
    price: {value: price, optional: true}
    amount: amount
    advisory: advisory

- table: capacity_charge_groups
  keys: [charge]
  implements: [DAME-BRQ-11440]
  says: The charges that settle imbalance reserve and reliability capacity, in the groups that FERC gets.
  columns:
    charge_group:
      says: What the charge is for.
      choices: [payment, no_pay, cost_allocation, bid_cost_recovery, grid_management, ramp_deviation]
  rows: |
    charge                       | charge_group
    da_capacity_payment          | payment
    ra_true_up_charge            | payment
    ra_true_up_payment           | payment
    unavailable_capacity         | no_pay
    capacity_tier_1              | cost_allocation
    capacity_tier_2              | cost_allocation
    capacity_transfer_allocation | cost_allocation
    ir_neutrality                | cost_allocation
    ir_offset                    | cost_allocation
    bid_cost_recovery            | bid_cost_recovery
    ruc_uplift_tier_1            | bid_cost_recovery
    uplift_to_demand             | bid_cost_recovery
    bid_transaction_fee          | grid_management
    grid_management_charge       | grid_management
    uncertainty_settlement       | ramp_deviation
    movement_settlement          | ramp_deviation

- report: ferc_capacity_settlements
  implements: [DAME-BRQ-11440]
  title: IR and RC settlements
  says: Every party's lines of the charges that settle IR and RC, with payments negative.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: [statement_lines, capacity_charge_groups]
  columns:
    charge_group: charge_group
    baa: {value: "statement_lines[baa]", optional: true}
    resource: {value: "statement_lines[resource]", optional: true}
    hour: {value: "statement_lines[hour]", optional: true}
    interval_start: {value: "statement_lines[interval_start]", optional: true}
    other_keys: {value: other_keys, optional: true}
    quantity: {value: quantity, optional: true}
    price: {value: price, optional: true}
    amount: amount
