- dimension: hour_status
  says: Whether an hour is stressed.
  members: [stressed, normal]

- parameter: iso_confidence_factor
  implements: [EIBPR-BRQ-003C, EIBPR-BRQ-004]
  says: The share of its supply outside the sufficiency evaluation that the ISO counts on when it exports.
  by: hour_status
  value: {stressed: 0, normal: 1}
  minimum: 0
  maximum: 1

- parameter: iso_reliability_margin
  implements: [EIBPR-BRQ-003C, EIBPR-BRQ-004]
  says: What the ISO keeps beyond its obligation when it exports.
  by: hour_status
  unit: MW
  value: 0
  minimum: 0

- table: net_export_settings
  keys: [baa, hour]
  implements: [EIBPR-BRQ-001, EIBPR-BRQ-004]
  says: The settings by which a BAA limits its net export. The ISO has a limit in every hour, and others only by a row.
  columns:
    confidence_factor: {says: The share of its other supply that it counts on., default: 1, minimum: 0, maximum: 1}
    reliability_margin: {says: What it keeps beyond its obligation., unit: MW, default: 0, minimum: 0}

- check: net_export_limit_has_a_forecast
  basis: practice
  says: A net export limit is worked out from the sufficiency evaluation.
  for_each: net_export_settings
  require: at(exists(rse_evaluation), direction="up")
  otherwise: warn
  message: "{baa} is not in EDAM or has no demand forecast for hour {hour}, so its net export is not limited."

- derive: net_export_limits
  implements: [EIBPR-BRQ-003C, EIBPR-BRQ-004, EIBPR-BRQ-006]
  says: A BAA can spare its eligible supply and the trusted share of the rest, less its obligation and its margin.
  for_each: rse_evaluation
  where: direction == "up" and (baa == iso_baa or exists(net_export_settings)) and count(over=path_sign) > 0
  keyed_by: [baa, hour]
  let:
    status: '"stressed" if stressed_hours[stressed] else "normal"'
    is_set: exists(net_export_settings)
    factor: net_export_settings[confidence_factor] if is_set else at(iso_confidence_factor, hour_status=status)
    margin: net_export_settings[reliability_margin] if is_set else at(iso_reliability_margin, hour_status=status)
  columns:
    confidence_factor: factor
    reliability_margin: margin
    limit: max(supply + other_supply * factor - obligation - margin, 0)
