# charge_without_a_party.yaml:2: a charge needs the columns "party" and "amount".
- charge: fee
  says: A fee.
  columns: {amount: 1}
