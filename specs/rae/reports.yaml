- id: RAE-BRQ002
  area: reports
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Screen for the substitution parameters
  statement: >-
    A user interface lets the user set two parameters of the substitution process for planned outages of
    resource adequacy (RA) resources: the Substitution Evaluation Window and the Substitution Show Period.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ019
  area: reports
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Display of obligations
  statement: >-
    A user interface should show the substitution obligations and the status of each. Both internal and
    external users have access to it.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ124
  area: reports
  section: "5.5 Business Process: Manage CAISO Market Result Interface"
  title: Report of binding minimums
  statement: >-
    On receiving the data, CMRI can publish the next trade day's binding minimum end-of-hour state of charge
    from the day-ahead market. It shows the values that are tighter than the lower state-of-charge limit. Its
    timing is like that of CMRI's other day-ahead results.
  type: Core
  systems: [CMRI, DAM]

- id: RAE-BRQ125
  area: reports
  section: "5.5 Business Process: Manage CAISO Market Result Interface"
  title: Start of the CMRI report
  statement: >-
    CMRI can publish the report of binding minimum state of charge from the time of production activation.
  type: Core
  systems: [CMRI]

- id: RAE-BRQ127
  area: reports
  section: "5.6 Business Process: Manage Open Access Same Time Information System"
  title: Report of a deactivation
  statement: >-
    On receiving the data, OASIS publishes the date and time at which real-time enforcement of the binding
    minimum state of charge was turned off for all resources. The report is for the current trade day, and
    appears only if a deactivation took place on that day.
  type: Core
  systems: [OASIS, RTM]

- id: RAE-BRQ128
  area: reports
  section: "5.6 Business Process: Manage Open Access Same Time Information System"
  title: Report of critical hours and RUC shortfalls
  statement: >-
    On receiving the data, OASIS publishes two items for the next trade day: the critical hours behind the
    minimum end-of-hour state of charge, and the hours and MW of RUC under-generation infeasibility. It
    publishes for all trade days and hours, whether the infeasibility is zero or not.
  type: Core
  systems: [OASIS, RUC]

- id: RAE-BRQ129
  area: reports
  section: "5.6 Business Process: Manage Open Access Same Time Information System"
  title: Start of the OASIS report
  statement: >-
    OASIS can publish the report from the time of production activation.
  type: Core
  systems: [OASIS]
