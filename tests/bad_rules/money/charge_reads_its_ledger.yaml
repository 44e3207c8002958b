# charge_reads_its_ledger.yaml:2: these rules depend on each other in a circle: book -> fee -> book. A charge that reads a ledger must be in its "without".
- ledger: book
  says: All lines.
- charge: fee
  says: A fee.
  for_each: unit
  columns: {party: unit, amount: "sum(amount, over=book)"}
- {dimension: party, says: Who.}
- {dimension: charge, says: What.}
- {dimension: line, says: Which., type: integer}
