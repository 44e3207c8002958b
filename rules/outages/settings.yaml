- event: set_substitution_parameters
  says: The ISO changes the substitution process from now on. What is left blank stays.
  keys: []
  columns:
    evaluation_window:
      says: How long before a month begins its planned outages are first assessed.
      type: integer
      unit: day
      optional: true
      minimum: 0
      maximum: 366
    show_period:
      says: How long a participant has to provide substitutes.
      unit: h
      optional: true
      minimum: 0
      maximum: 8784

- check: substitution_change_has_a_value
  implements: [RAE-BRQ002]
  says: A change sets at least one of the two parameters.
  for_each: set_substitution_parameters
  require: exists(evaluation_window) or exists(show_period)
  otherwise: reject
  message: Give an evaluation window, a show period or both.

- workflow: substitution_changes
  implements: [RAE-BRQ002]
  says: A change of the substitution parameters holds from its time on, and leaves what came before as it was.
  keys: []
  settings: true
  columns:
    evaluation_window: {says: The window that was set last., type: integer, unit: day, optional: true}
    show_period: {says: The show period that was set last., unit: h, optional: true}
    changed_at: {says: When either was set last., type: time, optional: true}
  states: {initial: The rulebook's parameters hold., changed: A user has set at least one.}
  transitions:
    - says: A user sets the parameters.
      event: set_substitution_parameters
      from: [initial, changed]
      to: changed
      set: {changed_at: now}

- derive: substitution_settings
  implements: [RAE-BRQ002, RAE-BRQ003, RAE-BRQ004]
  says: What a user has set comes ahead of the parameters.
  columns:
    evaluation_window: default(substitution_changes[evaluation_window], substitution_window_days)
    show_period: default(substitution_changes[show_period], substitution_show_hours)
