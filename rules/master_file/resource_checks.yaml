- check: operating_range_in_order
  basis: practice
  says: Pmin is at most Pmax.
  for_each: resources
  require: pmin <= pmax
  otherwise: stop
  message: "{resource} has a pmin of {pmin} MW, above its pmax of {pmax} MW."

- check: pmin_is_a_number
  basis: practice
  says: Pmin is never unlimited.
  for_each: resources
  require: abs(pmin) < unlimited
  otherwise: stop
  message: "{resource} needs a number as its pmin."

- check: switching_limits_reach_pmin
  basis: practice
  says: A unit can be at Pmin in its first and its last hour.
  for_each: resources
  require: default(start_up_limit, pmin) >= pmin and default(shut_down_limit, pmin) >= pmin
  otherwise: stop
  message: "{resource} has a start_up_limit or shut_down_limit below its pmin of {pmin} MW."

- check: uncommitted_range_includes_zero
  basis: practice
  says: A resource that is never started or stopped must be able to stand at zero.
  for_each: resources
  where: not committed
  require: (pmin <= 0 <= pmax) if stores_energy else pmin == 0
  otherwise: stop
  message: "{resource} is of type {resource_type}, so it cannot have a pmin of {pmin} MW. Use a self-schedule."

- parameter: clear_markets
  basis: practice
  says: Whether the markets are cleared. A case that supplies their results, and is only to be settled, turns this off.
  value: true

- derive: market_will_run
  basis: practice
  says: A market needs that, and bids or forecasts.
  let:
    bid_rows: count(over=energy_bids) + count(over=self_schedules) + count(over=rt_energy_bids)
  value: clear_markets and bid_rows + count(over=forecasts) > 0

- check: resource_has_a_location
  basis: practice
  says: A resource is at a node or in a BAA, which for a market to clear must have load to spread it over.
  for_each: resources
  require: exists(node) or (default(baa_load > 0, false) if market_will_run else exists(baa))
  otherwise: stop
  message: "{resource} needs a node, or a baa whose nodes have a typical_load."

- check: initial_output_fits_status
  basis: practice
  says: A unit begins the day within its range if it is running, and at zero if not.
  for_each: resources
  where: exists(initial_mw)
  let:
    is_running: initially_online or not committed or (always_online and initial_mw != 0)
  require: (pmin <= initial_mw <= pmax) if is_running else initial_mw == 0
  otherwise: stop
  message: >-
    {resource} begins at {initial_mw} MW, which does not fit initially_online = {initially_online} and its
    range.

- check: ramp_segments_are_one_curve
  basis: practice
  says: Ramp segments are numbered from 1, and rise in MW.
  for_each: ramp_segments
  where: segment != 1
  require: default(to_mw > prev(to_mw, along=segment), false)
  otherwise: stop
  message: "Ramp segment {segment} of {resource} must follow segment {segment - 1}, with more MW."
