- dimension: target_kind
  says: What kind of thing is switched.
  members: [branch, nomogram, contingency, group]

- dimension: target_name
  says: The name of the branch, nomogram, contingency or group.

- event: switch_deployment_constraint
  says: An operator turns a constraint or a group on or off in the IRU (up) or IRD (down) deployment scenario.
  keys: [target_kind, target_name, direction, from_day]
  columns:
    action: {says: A release leaves it to the case's tables and its group again., choices: [enable, disable, release]}

- check: deployment_switch_has_a_target
  implements: [DAME-BRQ-04004]
  says: A switch names something that the network has.
  for_each: switch_deployment_constraint
  let:
    has_branches: any(default(branches[constraint_group] == target_name, false), over=branches)
    has_nomograms: any(default(nomograms[constraint_group] == target_name, false), over=nomograms)
  require: >-
    (target_kind == "branch" and at(exists(branches), branch=target_name))
    or (target_kind == "nomogram" and at(exists(nomograms), nomogram=target_name))
    or (target_kind == "contingency" and at(exists(contingencies), contingency=target_name))
    or (target_kind == "group" and (has_branches or has_nomograms))
  otherwise: reject
  message: "The network has no {target_kind} {target_name}."

- parameter: ifm_start_hour
  basis: practice
  says: The hour of the clock at which the day-ahead market begins, on the day before its trade date.
  type: integer
  value: 10
  minimum: 0
  maximum: 24

- check: deployment_switch_precedes_the_market
  implements: [DAME-BRQ-04004]
  says: A switch cannot reach a trade date whose day-ahead market has begun, so all its passes have the same set.
  for_each: switch_deployment_constraint
  let:
    next_market: date_of(now) + (1 if hour_ending_of(now) <= ifm_start_hour else 2)
  require: from_day >= next_market
  otherwise: reject
  message: "The day-ahead market has begun for {from_day}. The first day that can still change is {next_market}."

- workflow: deployment_switchings
  implements: [DAME-BRQ-04004]
  says: Each turn of a switch is kept under its first trade date.
  keys: [target_kind, target_name, direction, from_day]
  columns:
    action: {says: What the operator did., choices: [enable, disable, release]}
    switched_at: {says: When., type: time}
  states: {none: Nothing changes on this day., set: The switch is turned on this day.}
  transitions:
    - says: An operator turns the switch.
      event: switch_deployment_constraint
      from: [none, set]
      to: set
      set: {switched_at: now}

- derive: switching_day
  basis: practice
  says: The markets read the switches as they stand on the trade date.
  value: trade_date

- derive: operator_switches
  implements: [DAME-BRQ-04004]
  says: A switch holds on every later day, until it is turned again or released.
  for_each: [target_kind in deployment_switchings, target_name in deployment_switchings, direction]
  let:
    latest: max(from_day, over=deployment_switchings, where=from_day <= switching_day)
    last_action: at(deployment_switchings[action], from_day=latest)
  where: default(last_action != "release", false)
  value: last_action == "enable"
