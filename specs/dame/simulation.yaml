- id: DAME-MSIM-15020
  area: simulation
  section: "5.12 Business Process: Market/Business Simulation"
  title: Simulation of capacity bids from submission to settlement
  statement: >-
    SCs of CAISO BAA resources submit mixes of bids through SIBR, including IRU, IRD, RCU and RCD. The IFM,
    RUC and settlement are run, and the results are checked in four places. (1) OASIS: bids; nodal prices of
    the markets and their mitigation passes; shadow prices of binding constraints; nomogram, branch and
    intertie shadow prices, also from the mitigation passes; competitive paths; total awards; requirements and
    surplus, with hub and zone Apnodes; thresholds, polynomials, histograms, forecasts and demand curves; and
    payment and no-pay amounts. (2) CMRI: default availability bids; mitigated IRU and RCU bids; resource
    awards and prices; awards by load-serving entity and resource; overlapping RA capacity and its lost
    opportunity cost; and the forecasted movement of day-ahead schedules, base schedules and virtual awards.
    (3) MPP: shift factors of the deployment scenarios. (4) Settlements: payments; cost allocation; day-ahead
    and real-time bid cost recovery; grid management charges; no-pay and its order; ramp deviation against
    flexible ramp; FMM forecasted movement deviation; the RA true-up; and imbalance reserves in CRR settlement
    for the CAISO and EDAM BAAs. The scenario is called for by rule impacts, interface changes, new
    applications or reports, and new system processes.
  type: Simulation
  systems: [SIBR, DAM, IFM, IFM-MPM, RUC, RUC-MPM, CMRI, OASIS, MPP, MRI-S, Settlements]

- id: DAME-MSIM-15040
  area: simulation
  section: "5.12 Business Process: Market/Business Simulation"
  title: Simulation of deployment factors at 50%
  statement: >-
    The scenario of DAME-MSIM-15020 is repeated with CAISO setting the IRU and IRD deployment factors to 50%.
    It is called for by rule impacts, interface changes, new applications or reports, and new system
    processes.
  type: Simulation
  systems: [DAM, SIBR, CMRI, OASIS, MRI-S]

- id: DAME-MSIM-15060
  area: simulation
  section: "5.12 Business Process: Market/Business Simulation"
  title: Simulation of a changed set of deployment constraints
  statement: >-
    The scenario of DAME-MSIM-15020 is repeated after the CAISO BAA operator changes which transmission
    constraints are active in the IRU and IRD deployment scenarios. It is called for by rule impacts,
    interface changes, new applications or reports, and new system processes.
  type: Simulation
  systems: [DAM, SIBR, CMRI, OASIS, MRI-S]
