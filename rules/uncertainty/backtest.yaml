- derive: requirement_scores
  basis: practice
  says: How each method's requirements stood against the errors in net demand that then came on the trade date.
  for_each: [area_periods, method]
  where: day == trade_date and exists(modelled_hour)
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
    coverage: {says: The error stayed within both requirements., value: highest <= upward and lowest >= -downward}
    up: {says: The upward requirement., value: upward}
    down: {says: The downward requirement., value: downward}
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
