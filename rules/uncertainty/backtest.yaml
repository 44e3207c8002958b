- parameter: is_backtest
  basis: practice
  says: Whether the trade date is a past one that is being replayed, so that its outcomes are known.
  value: false

- derive: scored_periods
  basis: practice
  says: A period is scored if its hour has a model, and it has its outcome and the forecast that its market planned on.
  for_each: area_periods
  let:
    planned_on: all(all(exists(advisory_forecasts), over=sampled_series), over=area_members)
  where: day == trade_date and exists(modelled_hour) and (horizon == "DAM" or planned_on)
  value: true

- check: replayed_day_is_scored
  basis: practice
  says: A backtest names the periods that it cannot score, and leaves them out of every mean.
  for_each: studied_area
  where: is_backtest
  let:
    is_missed: day == trade_date and not exists(scored_periods)
    missed: count(over=periods, where=is_missed)
    unfitted: count(over=periods, where=is_missed and not exists(modelled_hour))
  require: missed == 0
  otherwise: warn
  message: >-
    {area} has no score in {missed} of its {horizon} periods on {trade_date}, first in hour ending
    {min(hour_ending, over=periods, where=is_missed)}: {unfitted} for too little history, and {missed - unfitted} for
    a missing forecast or outcome.

- derive: requirement_scores
  basis: practice
  says: How each method's requirements stood against the errors in net demand that then came on the trade date.
  for_each: [area_periods, method]
  where: exists(scored_periods)
  let:
    upward: at(bounded_requirement, direction="up")
    downward: at(bounded_requirement, direction="down")
    error: at(uncertainty, series="net_demand")
    highest: at(error, extreme="max")
    lowest: default(at(error, extreme="min"), highest)
    above_up: error - upward
    above_down: error + downward
    up_loss: max(high_percentile * above_up, (high_percentile - 1) * above_up)
    down_loss: max(low_percentile * above_down, (low_percentile - 1) * above_down)
  columns:
    highest_error: {says: The highest error within the period., value: highest}
    lowest_error: {says: "The lowest, which is the same if the period has one sample.", value: lowest}
    up: {says: The upward requirement., value: upward}
    down: {says: The downward requirement., value: downward}
    coverage: {says: The error stayed within both requirements., value: highest <= upward and lowest >= -downward}
    sample_coverage:
      says: The share of the period's one or two samples that did, which is what the percentiles aim at.
      value: mean(1 if -downward <= error <= upward else 0, over=extreme, where=exists(error))
    nominal_coverage: {says: The share of samples between the percentiles., value: high_percentile - low_percentile}
    up_exceedance:
      says: By how much the error passed the upward requirement, when it did.
      cases: [{when: highest > upward, then: highest - upward}]
      optional: true
    down_exceedance:
      says: By how much it passed the downward one, when it did.
      cases: [{when: lowest < -downward, then: -downward - lowest}]
      optional: true
    up_pinball_loss:
      says: The pinball loss of the upward requirement.
      value: mean(up_loss, over=extreme, where=exists(error))
    down_pinball_loss:
      says: The pinball loss of the downward requirement.
      value: mean(down_loss, over=extreme, where=exists(error))
