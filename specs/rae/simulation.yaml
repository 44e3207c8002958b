- id: RAE-MKT001
  area: simulation
  section: "5.7 Business Process: Market/Business Simulation"
  title: Planned outage with and without substitution
  statement: >-
    A planned outage is submitted for an RA resource, in two cases. With a substitution entered in CIRA, the
    outage is not denied. With none entered, WebOMS denies it.
  type: Simulation
  systems: [CIRA, WebOMS]

- id: RAE-MKT002
  area: simulation
  section: "5.7 Business Process: Market/Business Simulation"
  title: Binding minimum after a RUC shortfall
  statement: >-
    RUC has an under-generation infeasibility in one or more hours of trade day T+1. For that day, CMRI must
    publish the day-ahead binding minimum state of charge. OASIS must publish the infeasibility and the
    critical hours.
  type: Simulation
  systems: [IFM, RUC, CMRI, OASIS]

- id: RAE-MKT003
  area: simulation
  section: "5.7 Business Process: Market/Business Simulation"
  title: Deactivation of the minimum in real time
  statement: >-
    RUC has an under-generation infeasibility in one or more hours of trade day T+1. Before noon on T+1, a
    CAISO operator turns off real-time enforcement of the binding minimum state of charge. For that day, CMRI
    must publish the day-ahead binding minimums. OASIS must publish the infeasibility, the critical hours and
    the time stamp of the deactivation.
  type: Simulation
  systems: [IFM, RUC, RTM, CMRI, OASIS]
