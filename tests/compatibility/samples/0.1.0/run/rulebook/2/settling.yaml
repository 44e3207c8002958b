- {dimension: party, says: Who gets a statement.}
- {dimension: charge, says: The rule of a line.}
- {dimension: line, says: The place of a line., type: integer}
- charge: award_payment
  says: An award is paid its node's price.
  for_each: awards
  where: mw > 0
  columns: {party: sc, quantity: mw, amount: amount}
- charge: top_up_payment
  says: A top-up is paid its run's price.
  for_each: top_ups
  where: mw > 0
  columns: {party: sc, quantity: mw, price: paid, amount: -mw * paid}
- {ledger: statement_lines, says: Every line., by: [resource]}
- derive: statements
  says: Each party's total of each charge.
  for_each: [party in statement_lines, charge in statement_lines]
  columns:
    lines: count(over=statement_lines)
    amount: sum(amount, over=statement_lines)
    advisory_amount: 0 * sum(amount, over=statement_lines)
- {stage: settling, says: Settles., after: balancing, publishes: [statement_lines, statements]}
- {stage: reporting, after: settling, runs_alone: true, reports: file_format}
