- derive: switchable_branches
  basis: practice
  says: Each branch, as something that an operator switches.
  for_each: [branch, direction]
  keyed_by: [{target_kind: '"branch"'}, {target_name: branch}, direction]
  columns:
    group: {value: "branches[constraint_group]", optional: true}
    in_base: monitored
    enforced: monitored_in_deployment

- derive: switchable_nomograms
  basis: practice
  says: Each nomogram, as something that an operator switches.
  for_each: [nomogram, direction]
  keyed_by: [{target_kind: '"nomogram"'}, {target_name: nomogram}, direction]
  columns:
    group: {value: "nomograms[constraint_group]", optional: true}
    enforced: nomogram_in_deployment

- derive: switchable_contingencies
  basis: practice
  says: Each contingency, as something that an operator switches.
  for_each: [contingency, direction]
  keyed_by: [{target_kind: '"contingency"'}, {target_name: contingency}, direction]
  columns: {in_base: is_studied, enforced: enforced_in_deployment}

- derive: deployment_enforcement
  basis: practice
  says: Whether a deployment scenario enforces a constraint of any kind.
  for_each: switchable_branches or switchable_nomograms or switchable_contingencies
  value: default(switchable_branches[enforced], switchable_nomograms[enforced], switchable_contingencies[enforced])

- derive: last_switching_day
  basis: practice
  says: The day from which every switch that has been entered holds.
  value: default(max(from_day, over=deployment_switchings), trade_date)

- derive: coming_deployment_enforcement
  basis: practice
  says: What the deployment scenarios will enforce from that day.
  with: {switching_day: last_switching_day}
  for_each: deployment_enforcement
  value: deployment_enforcement

- report: deployment_activation
  implements: [DAME-BRQ-04004]
  title: Constraints in the deployment scenarios
  says: Whether each constraint is enforced on the trade date, and once every switch has taken effect.
  published_on: operations
  audience: {iso_operator: all}
  retention: report_retention
  live: true
  for_each: deployment_enforcement
  where: direction == "up"
  hides: [direction]
  columns:
    group: {value: "default(switchable_branches[group], switchable_nomograms[group])", optional: true}
    in_base:
      title: In the base scenario
      value: default(switchable_branches[in_base], switchable_contingencies[in_base], true)
    iru: {title: IRU on the trade date, value: deployment_enforcement}
    ird: {title: IRD on the trade date, value: 'at(deployment_enforcement, direction="down")'}
    coming_iru: {title: IRU after all switches, value: coming_deployment_enforcement}
    coming_ird: {title: IRD after all switches, value: 'at(coming_deployment_enforcement, direction="down")'}

- report: deployment_switch_list
  implements: [DAME-BRQ-04004]
  title: Switches entered
  says: Each switch that an operator has turned, under its first trade date.
  published_on: operations
  audience: {iso_operator: all}
  retention: report_retention
  live: true
  for_each: deployment_switchings
  columns: {action: action, switched_at: switched_at}

- display: constraint_activation
  implements: [DAME-BRQ-04004]
  title: Constraint activation
  says: An operator chooses which of the base scenario's constraints the IRU and IRD deployment scenarios enforce.
  menu: Actions
  filters: [target_kind, target_name, group]
  panels:
    - {form: switch_deployment_constraint, title: Switch a constraint or a group}
    - {table: deployment_switch_list}
    - {table: deployment_activation}
