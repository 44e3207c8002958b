- id: EIM20-MSIM-001
  area: simulation
  section: "6.4 Business Process: Market Simulation"
  title: Simulation of the BAAOP displays
  statement: >-
    In the market simulation, EIM participants evaluate eight BAAOP changes. (1) The fixes to the SVG one-line
    displays. (2) Remaining ramp capacity in RTPD and RTD. (3) The revised upward and downward bid range
    capacity requirements. (4) An EIM operator's override of contingency activation. (5) The ETSR locks of
    adjacent BAAs. (6) Static and base ETSR transfers in RTPD and RTD. (7) The supplemental DOT of VERs on
    both Dispatch Control displays. (8) Resource congestion and shift factors. The EIM, the IFM and the
    real-time market run as normal. Every BAA has a few contingencies active, so that its operator can
    deactivate them by override. VER forecasts are supplied both day-ahead and in real time. The scenario is
    called for by interface changes.
  type: Simulation
  systems: [RTM, BAAOP, IFM, RTPD, RTD]

- id: EIM20-MSIM-002
  area: simulation
  section: "6.4 Business Process: Market Simulation"
  title: Simulation of base deviations from manual dispatch
  statement: >-
    BAA resources get exceptional dispatches in the real-time market: a Min Goto above the base schedule, a
    Max Goto below it, and a Fixed Goto above or below it. In each case BSAP shows the effect on the base
    schedule deviation, for the resource and for the BAA. The scenario is called for by interface changes.
  type: Simulation
  systems: [RTM, BAAOP, BSAP]

- id: EIM20-MSIM-003
  area: simulation
  section: "6.4 Business Process: Market Simulation"
  title: Simulation of the available balancing capacity report
  statement: >-
    An EIM entity reviews the up and down dispatches of available balancing capacity (ABC) on its resources.
    It gets them from CMRI's new ABC dispatch report for FMM and RTD, on screen and by API. The scenario is
    called for by interface changes and a new report.
  type: Simulation
  systems: [RTM, CMRI, RTPD, RTD]

- id: EIM20-MSIM-004
  area: simulation
  section: "6.4 Business Process: Market Simulation"
  title: Simulation of the MW infeasibility report
  statement: >-
    An EIM operator reviews, in CMRI, the infeasible MW that covered a power balance infeasibility in the
    upward or the downward regulation requirement. The scenario is called for by interface changes and a new
    report.
  type: Simulation
  systems: [RTM, CMRI]

- id: EIM20-MSIM-005
  area: simulation
  section: "6.4 Business Process: Market Simulation"
  title: Simulation of the load conforming report
  statement: >-
    An EIM operator reviews, in CMRI, how its own BAAs' load forecasts were conformed in RTPD and RTD. It sees
    the amounts and any reasons given, on screen and by API. The scenario is called for by interface changes
    and a new report.
  type: Simulation
  systems: [RTM, CMRI, RTPD, RTD]

- id: EIM20-MSIM-006
  area: simulation
  section: "6.4 Business Process: Market Simulation"
  title: Simulation of the meter interval length report
  statement: >-
    Participants in the EIM and in the ISO's market can view the meter interval length of their BAA's
    resources. They use the Master File Data Exchange, by report and by API. The scenario is called for by
    interface changes and a new report.
  type: Simulation
  systems: [Master File]
