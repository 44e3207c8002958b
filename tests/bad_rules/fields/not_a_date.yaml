# not_a_date.yaml:5: values: this should be a valid date or datetime, month value is outside expected range of 1-12.
- parameter: x
  says: A setting.
  values:
    2026-13-01: 5
