# no_dates.yaml:2: {} gives no value. Fill it in or remove it.
- parameter: x
  says: A setting.
  value: 1
  values: {}
