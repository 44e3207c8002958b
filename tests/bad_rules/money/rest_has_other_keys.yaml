# rest_has_other_keys.yaml:5: offers must have the same keys as fees, in the same order.
- table: fees
  says: Fees.
  keys: [unit]
  rest_from: offers
