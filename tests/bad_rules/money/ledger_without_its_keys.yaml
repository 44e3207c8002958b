# ledger_without_its_keys.yaml:2: a ledger needs the dimension "party", of type text.
- ledger: book
  says: All lines.
