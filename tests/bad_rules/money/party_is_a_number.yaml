# party_is_a_number.yaml:5: the party of a charge must be text, but it is a number.
- charge: fee
  says: A fee.
  columns:
    party: 7
    amount: 1
