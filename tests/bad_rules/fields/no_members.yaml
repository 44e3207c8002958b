# no_members.yaml:2: {} gives no value. Fill it in or remove it.
- parameter: x
  says: A setting.
  by: unit
  values:
    2026-01-01: {}
