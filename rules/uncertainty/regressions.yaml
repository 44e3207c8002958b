- derive: error_histogram
  implements: [DAME-BRQ-02090, DAME-BRQ-04140, FRPDY-BRQ002, FRPDY-BRQ003]
  says: The histogram in use is the fitted or the published one.
  for_each: [model_points, series]
  value: fitted_histogram if is_fitted else published_coefficients[histogram]

- dimension: power
  says: The exponent of a term in a quadratic.
  type: integer
  members: [0, 1, 2]

- derive: series_fit
  implements: [DAME-BRQ-02000, DAME-BRQ-02100]
  says: The errors of demand, solar and wind are each regressed on a quadratic in their own forecast.
  for_each: [fitted_hour, series, grid_percentile, power]
  where: series != "net_demand"
  value: quantile_fit(error, at(area_forecast, kind=series), grid_percentile, 2, power, over=samples)

- derive: series_models
  implements: [DAME-BRQ-02100, DAME-BRQ-04140, FRPDY-BRQ002, FRPDY-BRQ003]
  says: The quadratic in use for demand, solar or wind is the fitted or the published one.
  for_each: [model_points, series]
  where: series != "net_demand"
  columns:
    a: at(series_fit, power=2) if is_fitted else published_coefficients[a]
    b: at(series_fit, power=1) if is_fitted else published_coefficients[b]
    c: at(series_fit, power=0) if is_fitted else published_coefficients[c]

- derive: series_quantiles
  implements: [DAME-BRQ-02110, DAME-BRQ-04150, FRPDY-BRQ004, FRPDY-BRQ005, FRPDY-BRQ014, FRPDY-BRQ015, FRPDY-BRQ016,
               FRPDY-BRQ017, FRPDY-BRQ019, FRPDY-BRQ020, FRPDY-BRQ021, FRPDY-BRQ022, FRPDY-BRQ024, FRPDY-BRQ025,
               FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029]
  says: High net demand goes with high demand and low solar and wind, so those two take the opposite percentile.
  for_each: [periods, model_points, kind]
  where: not is_past or (is_fitted and exists(area_periods))
  let:
    own_point: point if kind == "demand" else percentile_steps - point
    quadratic: series_models[a] * area_forecast ** 2 + series_models[b] * area_forecast + series_models[c]
  columns:
    histogram: at(error_histogram, series=kind, point=own_point)
    regression:
      says: The quadratic at the period's forecast, or the histogram where there is no forecast.
      value: at(quadratic if exists(area_forecast) else error_histogram, series=kind, point=own_point)

- derive: mosaic_input
  implements: [DAME-BRQ-02110, DAME-BRQ-04150, FRPDY-BRQ004, FRPDY-BRQ005, FRPDY-BRQ014, FRPDY-BRQ015, FRPDY-BRQ016,
               FRPDY-BRQ017, FRPDY-BRQ019, FRPDY-BRQ020, FRPDY-BRQ021, FRPDY-BRQ022, FRPDY-BRQ024, FRPDY-BRQ025,
               FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029]
  says: The histogram of net demand is moved by how far each series' regression lies from its own histogram.
  for_each: [periods, model_points]
  where: not is_past or (is_fitted and exists(area_periods))
  value: >-
    at(error_histogram, series="net_demand")
    + sum(net_sign * (regression - histogram), over=series_quantiles)

- parameter: mosaic_pairs_extremes
  implements: [DAME-BRQ-02120]
  says: Whether a period's highest error is regressed on its high input and its lowest on its low one, in both fits.
  by: horizon
  value: true

- derive: mosaic_fit
  implements: [DAME-BRQ-02000, DAME-BRQ-02120]
  says: The error of net demand is regressed on a quadratic in the mosaic input.
  for_each: [fitted_hour, grid_percentile, power]
  let:
    opposite: percentile_steps - point
    paired: max(point, opposite) if extreme == "max" else min(point, opposite)
    input: at(mosaic_input, point=paired if mosaic_pairs_extremes and area_periods[two_samples] else point)
  value: at(quantile_fit(error, input, grid_percentile, 2, power, over=samples), series="net_demand")

- derive: mosaic_models
  implements: [DAME-BRQ-02120, DAME-BRQ-04140, FRPDY-BRQ002, FRPDY-BRQ003]
  says: The quadratic in use for net demand is the fitted or the published one.
  for_each: model_points
  columns:
    a: at(mosaic_fit, power=2) if is_fitted else at(published_coefficients[a], series="net_demand")
    b: at(mosaic_fit, power=1) if is_fitted else at(published_coefficients[b], series="net_demand")
    c: at(mosaic_fit, power=0) if is_fitted else at(published_coefficients[c], series="net_demand")

- derive: mosaic_quantile
  implements: [DAME-BRQ-04150, DAME-BRQ-04155, FRPDY-BRQ004, FRPDY-BRQ005, FRPDY-BRQ014, FRPDY-BRQ015, FRPDY-BRQ016,
               FRPDY-BRQ017, FRPDY-BRQ019, FRPDY-BRQ020, FRPDY-BRQ021, FRPDY-BRQ022, FRPDY-BRQ024, FRPDY-BRQ025,
               FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029]
  says: The error to expect in a coming period is that quadratic at the period's own mosaic input.
  for_each: [periods, mosaic_models]
  where: not is_past
  value: a * mosaic_input ** 2 + b * mosaic_input + c
