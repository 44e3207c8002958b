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
