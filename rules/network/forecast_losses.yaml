- parameter: forecast_includes_losses
  implements: [DAME-BRQ-05070]
  says: Whether a demand forecast counts transmission losses as demand, as the ISO's does.
  value: true

- derive: losses_in_forecast
  implements: [DAME-BRQ-05070]
  says: The losses that a forecast includes are taken to be the IFM's for the hour.
  for_each: ifm_losses
  value: mw if forecast_includes_losses else 0
  unit: MW
  default: 0
