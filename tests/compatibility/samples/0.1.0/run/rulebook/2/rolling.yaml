- {dimension: start, says: When a run starts., type: time}
- {dimension: part, says: Which half of an hour., type: integer}
- {parameter: half_hour, says: The length of a run., unit: min, value: 30}
- {table: shortfalls, says: The need., keys: [start], columns: {mw: {says: How much., unit: MW}}}
- table: top_ups
  says: What each run bought.
  keys: [resource, start]
  columns: {mw: {says: How much., unit: MW}, paid: {says: At what price., unit: $/MW}}
- derive: runs
  says: A run starts every half hour.
  for_each: [hour, part from 0 to 1]
  keyed_by: [{start: "add_minutes(hour_start, part * half_hour)"}]
  columns: {minutes: half_hour, intervals: 1, rank: 1}
- derive: this_run
  says: The run at hand.
  for_each: runs
  where: false
  columns: {minutes: minutes, intervals: intervals, rank: rank}
- variable: top_up
  says: More of an offer than was awarded.
  topic: balancing
  for_each: offers
  unit: MW
  upper: mw - awards[mw]
- cost: top_up_cost
  says: A top-up costs its offer's price.
  topic: balancing
  for_each: offers
  value: top_up * price
- constraint: shortfall_is_met
  says: The shortfall is made up.
  topic: balancing
  for_each: hour
  holds: sum(top_up, over=resource) == at(shortfalls[mw], start=hour_start)
  shadow_price: top_up_price
- {model: balancing_market, says: Makes up the shortfall at least cost., topics: balancing}
- derive: run_top_ups
  says: What a run buys.
  for_each: offers
  keyed_by: [resource, {start: hour_start}]
  columns: {mw: top_up, paid: top_up_price}
- stage: balancing
  says: Rolls through the day.
  after: clearing
  solves: balancing_market
  rolls: {through: runs, current: this_run, fills: {top_ups: run_top_ups}}
  publishes: [runs, top_ups]
