# amount_not_in_dollars.yaml:7: the amount of a charge mixes MW with $.
- charge: fee
  says: A fee.
  for_each: unit
  columns:
    party: unit
    amount: pmax
