- table: published_coefficients
  keys: [horizon, area, hour_ending, series, tail]
  implements: [DAME-BRQ-04140, FRPDY-BRQ002, FRPDY-BRQ003]
  says: The ISO's own histograms and regressions for the trade date, which take the place of an hour's fit.
  columns:
    histogram: {says: "The percentile of the series' error, below zero where the outcome fell short.", unit: MW}
    a: {says: "The coefficient of the forecast squared, or for net demand of the mosaic input squared.", unit: 1/MW}
    b: {says: The coefficient of the forecast or mosaic input.}
    c: {says: The constant., unit: MW}
    threshold: {says: "For net demand, the threshold percentile of its error.", unit: MW, optional: true}

- derive: published_directions
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013]
  says: A tail is published if its direction has a row for demand, solar or wind, which for up is high, low and low.
  for_each: [horizon, area in published_coefficients, hour_ending in published_coefficients, series, tail]
  let:
    opposite: '"low" if tail == "high" else "high"'
    of_demand: opposite if series in ["solar", "wind"] else tail
    of_vers: tail if series in ["solar", "wind"] else opposite
  value: >-
    at(at(exists(published_coefficients), series="demand"), tail=of_demand)
    or at(any(series in ["solar", "wind"] and exists(published_coefficients), over=series), tail=of_vers)

- check: published_hour_is_complete
  implements: [DAME-BRQ-04140, FRPDY-BRQ002, FRPDY-BRQ003]
  says: A published hour has both tails of all four series with the thresholds, but a pass group may have one direction.
  for_each: published_directions
  let:
    can_borrow: horizon != "DAM" and not exists(studied_area) and exists(at(modelled_hour, area=whole_area))
  where: published_directions or not (can_borrow and any(published_directions, over=tail))
  require: exists(published_coefficients[threshold]) if series == "net_demand" else exists(published_coefficients)
  otherwise: stop
  message: >-
    published_coefficients needs a row for the {tail} tail of {series} in {area}, {horizon}, hour ending
    {hour_ending}{", with a threshold" if series == "net_demand" else ""}.

- check: published_hour_is_in_the_case
  basis: practice
  says: Coefficients are for an area that takes part in the market, and an hour ending from 1 to 24.
  for_each: [horizon, area in published_coefficients, hour_ending in published_coefficients]
  require: exists(studied_area) and 1 <= hour_ending <= 24
  otherwise: warn
  message: >-
    {horizon} has no area {area} or no hour ending {hour_ending}, so those coefficients are not used, except by a pass
    group of that name.

- derive: modelled_hour
  implements: [DAME-BRQ-04140]
  says: An hour has a model if it is fitted or published.
  for_each: sampled_days
  where: exists(fitted_hour) or count(over=published_coefficients) > 0
  value: '"fitted" if exists(fitted_hour) else "published"'

- derive: model_points
  basis: practice
  says: A fitted hour has the whole grid of percentiles, and a published one only its two ends.
  for_each: [modelled_hour, grid_percentile]
  where: modelled_hour == "fitted" or point in [0, percentile_steps]
  columns:
    is_fitted: modelled_hour == "fitted"
    tail: '"low" if point == 0 else "high"'

- derive: area_coefficients
  implements: [DAME-BRQ-02140]
  says: The histograms, coefficients and thresholds of each hour, in the layout of published_coefficients.
  for_each: [modelled_hour, series, tail]
  let:
    end: percentile_steps if tail == "high" else 0
    is_net: series == "net_demand"
  columns:
    histogram: at(error_histogram, point=end)
    a: at(mosaic_models[a] if is_net else series_models[a], point=end)
    b: at(mosaic_models[b] if is_net else series_models[b], point=end)
    c: at(mosaic_models[c] if is_net else series_models[c], point=end)
    threshold: {cases: [{when: is_net, then: net_demand_threshold}], optional: true}

- derive: uncertainty_coefficients
  implements: [DAME-BRQ-02140]
  says: They are published with the requirements.
  for_each: area_coefficients
  columns: {histogram: histogram, a: a, b: b, c: c, threshold: {value: threshold, optional: true}}
