- id: FRPDY-BRQ098
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of nodal prices
  statement: >-
    The market broadcasts the LMP and the FRU and FRD marginal prices of PNodes, APNodes and SP-Tie locations.
    OASIS publishes them as public data.
  type: Core
  systems: [RTPD, RTD, OASIS]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ099
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of resource FRP prices
  statement: >-
    The market broadcasts each resource's own FRU and FRD marginal prices, at its PNode, APNode or SP-Tie
    location. CMRI publishes them.
  type: Core
  systems: [RTPD, RTD, CMRI]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ100
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of FRU scenario shadow prices
  statement: >-
    For each transmission or transfer constraint that binds in an FRU deployment scenario, the market
    broadcasts the shadow price. OASIS publishes these prices as public data.
  type: Core
  systems: [RTPD, RTD, OASIS]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ101
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of FRD scenario shadow prices
  statement: >-
    For each transmission or transfer constraint that binds in an FRD deployment scenario, the market
    broadcasts the shadow price. OASIS publishes these prices as public data.
  type: Core
  systems: [RTPD, RTD, OASIS]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ101A
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of FRP requirements
  statement: >-
    The market broadcasts the FRU and FRD capacity requirements, both of the passing group and of individual
    BAAs.
  type: Core
  systems: [RTPD, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ101B
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of requirement shadow prices
  statement: >-
    Downstream systems are sent the FRU and FRD shadow prices, both of the passing group's requirement and of
    individual BAAs' requirements.
  type: Core
  systems: [RTPD, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ104
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of procurement shadow prices
  statement: >-
    The market broadcasts the shadow prices of the FRU and FRD procurement constraints. BAAs that passed the
    sufficiency test appear under the names FRU_PASS_GRP and FRD_PASS_GRP, together with each group's
    definition.
  type: Core
  systems: [RTM]

- id: FRPDY-BRQ109
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of changed passing groups
  statement: >-
    Downstream systems are sent the FRU and FRD passing groups as updated.
  type: Core
  systems: [RTD]

- id: FRPDY-BRQ111A
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of surplus price curves
  statement: >-
    The market broadcasts each FRP surplus zone's FRU and FRD surplus price curves for the first advisory
    interval, which is the binding one for FRP. For external posting, both the MW and the prices of the FRD
    curve are multiplied by -1.
  type: Core
  systems: [RTPD, RTD]

- id: FRPDY-BRQ111C
  area: reports
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of FRP awards
  statement: >-
    Downstream systems are sent each resource's FRP awards.
  type: Core
  systems: [RTM]

- id: FRPDY-BRQ124
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of RTPD test result groups
  statement: >-
    OASIS publishes RTPD's passing group ID and the entities that failed. From this an EIM entity can tell who
    shares in the EIM area requirement. The report is "Flexible Ramp Test Result Groups".
  type: Core
  systems: [OASIS, RTPD]

- id: FRPDY-BRQ124A
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of RTD test result groups
  statement: >-
    For every RTD run, OASIS publishes the passing group ID and the entities that failed. From this an EIM
    entity can tell who shares in the EIM area requirement.
  type: Core
  systems: [OASIS, RTD]

- id: FRPDY-BRQ125
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of nodal FRP prices
  statement: >-
    OASIS publishes the FRU and FRD prices of every PNode, SP-Tie and APNode, from the binding runs of the
    fifteen-minute market and RTD. The report is "Flexible Ramping Nodal Prices".
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ126
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of deployment scenario shadow prices
  statement: >-
    For RTPD and RTD, OASIS publishes the shadow price of each constraint that binds in the FRU or FRD
    deployment scenario.
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ127
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of binding solar and wind forecasts
  statement: >-
    OASIS publishes the resource forecasts of RTD's binding interval, totalled per EIM entity and per
    technology, solar or wind. The public report is "Flexible Ramping Forecasts".
  type: Core
  systems: [OASIS, RTD]

- id: FRPDY-BRQ128
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of advisory solar and wind forecasts
  statement: >-
    OASIS publishes the resource forecasts of the first advisory interval of RTD and of RTPD, totalled per EIM
    entity and per technology, solar or wind. The public report is "Flexible Ramping Forecasts".
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ129
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of binding demand forecasts
  statement: >-
    OASIS publishes the demand forecast of RTD's binding interval, totalled per EIM entity. The public report
    is "Flexible Ramping Forecasts".
  type: Core
  systems: [OASIS, RTD]

- id: FRPDY-BRQ130
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of advisory demand forecasts
  statement: >-
    OASIS publishes the demand forecast of the first advisory interval of RTPD and of RTD, totalled per EIM
    entity, with demand as the technology type. The public report is "Flexible Ramping Forecasts".
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ131
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of flexible ramping constraint results
  statement: >-
    OASIS goes on publishing, for each BAA, the FRU and FRD shadow prices and the EIM area requirement that
    each RTPD and RTD run computes. The existing public report is "Flexible Ramping Constraint Result".
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ137
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of FRU surplus price curves
  statement: >-
    OASIS publishes each BAA's FRU surplus price curve. It is taken from RTD's second binding interval and
    from RTPD's third. The market now computes the curve and sends it out. The existing report is "Flexible
    Ramp Surplus Price Demand Curve".
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ138
  area: reports
  section: "5.3 Business Process: Manage Open Access Same Time Information System (OASIS)"
  title: Report of FRD surplus price curves
  statement: >-
    OASIS publishes each BAA's FRD surplus price curve. It is taken from RTD's second binding interval and
    from RTPD's third. The market now computes the curve and sends it out. The existing report is "Flexible
    Ramp Surplus Price Demand Curve".
  type: Core
  systems: [OASIS, RTPD, RTD]

- id: FRPDY-BRQ138B
  area: reports
  section: "5.4 Business Process: Manage CAISO Markets Results Interface"
  title: FRP awards in CMRI
  statement: >-
    CMRI takes each resource's FRP awards from the real-time market and displays them.
  type: Core
  systems: [CMRI, RTM]
