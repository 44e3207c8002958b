- dimension: party
  says: A scheduling coordinator or an account, which gets a statement.

- dimension: charge
  says: The name of the rule that makes a statement line.

- dimension: line
  says: The place of a line among those that a party has of one charge.
  type: integer

- ledger: statement_lines
  basis: practice
  says: Every line of every charge.
  by: [baa, resource, hour, interval_start]

- derive: statements
  basis: practice
  says: Each party's total of each charge, with advisory amounts apart from those that are due.
  for_each: [party in statement_lines, charge in statement_lines]
  columns:
    lines: count(over=statement_lines)
    amount: cents(sum(0 if advisory else amount, over=statement_lines))
    advisory_amount: cents(sum(amount if advisory else 0, over=statement_lines))

- ledger: charge_totals
  basis: practice
  says: What each charge comes to before the rounding account has its line.
  totals: true
  without: [rounding]

- parameter: rounding_account
  basis: practice
  says: The account that takes what is left by rounding each line to the cent.
  value: ROUNDING

- parameter: rounding_per_line
  basis: practice
  says: The most that rounding to the cent moves each of the day's lines.
  unit: $
  value: 0.005
  minimum: 0

- parameter: rounding_per_allocation
  basis: practice
  says: What is allowed on top for each allocation, whose total is rounded before it is shared.
  unit: $
  value: 0.01
  minimum: 0

- derive: trial_balance
  basis: practice
  says: What the day's lines add up to, and how much of that rounding may explain.
  columns:
    residue: cents(sum(amount, over=charge_totals))
    allocations: sum(allocations, over=charge_totals)
    allowance: sum(rounding_per_line * lines + rounding_per_allocation * allocations, over=charge_totals)

- charge: rounding
  basis: practice
  says: The rounding account takes the day's residue, but only one that is within the allowance.
  where: 0 < abs(trial_balance[residue]) <= trial_balance[allowance]
  columns:
    party: rounding_account
    amount: -trial_balance[residue]

- check: books_close
  basis: practice
  says: Over a whole market, the day's lines add up to zero but for rounding.
  require: abs(trial_balance[residue]) <= trial_balance[allowance]
  otherwise: warn
  message: >-
    Charges less payments come to {trial_balance[residue]} $, and rounding explains {trial_balance[allowance]} $ at
    most, so nothing is posted to {rounding_account}. Expect this if the case holds only part of a market.

- check: every_amount_has_a_bearer
  basis: practice
  says: Any line to the unallocated account is reported.
  for_each: statements
  where: party == unallocated_account
  require: not any(amount != 0, over=statement_lines)
  otherwise: warn
  message: "Nobody is there to bear {amount + advisory_amount} $ of {charge}, so it goes to {party}."

- check: energy_is_metered
  basis: practice
  says: A run says how many resources it settles at dispatch for want of meter data.
  let:
    lacks_a_reading: any(metered_energy != 0 and not exists(meter_data), over=settlement_intervals)
    unmetered: count(over=resource, where=lacks_a_reading)
  require: unmetered == 0
  otherwise: warn
  message: >-
    Meter data is missing for {unmetered} of the resources, in some or all intervals. There they are settled at their
    dispatch, or else at their day-ahead schedule.
