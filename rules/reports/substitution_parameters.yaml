- report: substitution_parameters
  implements: [RAE-BRQ002]
  title: Substitution parameters in force
  says: The evaluation window and the show period that the substitution process now uses.
  published_on: cira
  audience: {iso_operator: all, scheduling_coordinator: all}
  retention: report_retention
  live: true
  columns:
    evaluation_window: substitution_settings[evaluation_window]
    show_period: substitution_settings[show_period]
    changed_at: {title: Last changed, value: "substitution_changes[changed_at]", optional: true}

- display: substitution_setup
  implements: [RAE-BRQ002]
  title: Substitution parameters
  says: The ISO sets the evaluation window and the show period, and a show period that has begun keeps its deadline.
  menu: Actions
  panels:
    - {table: substitution_parameters}
    - {form: set_substitution_parameters, title: Change the parameters}
