# ledger_leaves_out_no_charge.yaml:4: there is no charge "units" to leave out.
- ledger: book
  says: All lines.
  without: [units]
