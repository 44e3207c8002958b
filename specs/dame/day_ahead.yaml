- id: DAME-BRQ-01130
  area: day-ahead
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Metered subsystems always take part in RUC
  statement: >-
    From the tariff activation date, which is go-live, the annual RUC participation flag of every metered
    subsystem (MSS) is Opt-In. The MSS's election type makes no difference. This replaces the earlier setting
    for the rest of that year.
  type: Core
  systems: [Master File, RUC]

- id: DAME-BRQ-01135
  area: day-ahead
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Limited energy storage takes part in RUC
  statement: >-
    From the tariff activation date, which is go-live, every limited energy storage resource (LESR) has its
    RUC participation flag at Yes. This replaces the earlier setting for the rest of that year.
  type: Process
  systems: [Master File, RUC]

- id: DAME-BRQ-01220
  area: day-ahead
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Grid management charge rates from 2026
  statement: >-
    The grid management charge (GMC) rates change on 1 January 2026. The System Operations rate (SYSOPR) ends
    and two rates begin. System Operations Real-Time Dispatch (SYSOPRTD) applies to EDAM and the CAISO BAA.
    System Operations Balancing Authority Area Services (SYSOPBAA) applies to the CAISO BAA. The existing WEIM
    System Operations rate (ESYSOPR) takes the value of SYSOPRTD. It applies to BAAs that are in the WEIM
    only.
  type: Core
  systems: [Master File]

- id: DAME-BRQ-03090
  area: day-ahead
  section: "5.3 Business Process: Calculate & Monitor Energy Costs & Indices"
  title: New GMC rates in default energy bids
  statement: >-
    From 1 January 2026, variable-cost default energy bids use SYSOPRTD + SYSOPBAA where they used the GMC
    rate SYSOPR. This holds for CAISO BAA resources, day-ahead and in real time.
  type: Core
  systems: [Internal ISO System, DAM, RTM]

- id: DAME-BRQ-04235
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Shift factors for the base case and contingencies
  statement: >-
    AC power flow runs give shift factors for each node, transmission constraint and hour, and these are
    stored. There are four sets: the base case; preventive N-1 transmission contingencies; generation or
    transmission contingencies under generator contingency and remedial action scheme modelling (GCARM); and
    GCARM factors adjusted for post-contingency correction. The IFM's base scenario, its deployment scenarios
    and RUC's procurement of RCU and RCD all use these same factors.
  type: Core
  systems: [DAM, IFM, RUC]

- id: DAME-BRQ-04240
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Energy bid mitigation with the deployment scenarios
  statement: >-
    The dynamic competitive path assessment (DCPA) takes in both deployment scenarios. A resource gives
    counterflow on a binding constraint through a negative shift factor. Its counterflow is
    shift factor * (energy + IRU) in the upward scenario and shift factor * (energy - IRD) in the downward
    one. IRD bids are not mitigated, but the downward scenario counts toward mitigating energy bids. A node's
    marginal congestion cost covers the energy scenario and both deployment scenarios. It is split into a
    non-competitive part, from the paths that the DCPA finds uncompetitive, and a competitive part. The
    competitive LMP leaves out the non-competitive part. An energy bid that is subject to mitigation is
    mitigated to max(DEB, competitive LMP).
  type: Core
  systems: [IFM-MPM]

- id: DAME-BRQ-04250
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: IRU bid mitigation
  statement: >-
    A switch turns imbalance reserve mitigation on or off. The uncompetitive paths are those that the DCPA
    finds in the IRU deployment scenario when it mitigates energy. The congestion cost in a node's IRU price
    includes energy and the IRU deployment scenario. It is split into a non-competitive part, from those
    paths, and a competitive part. The competitive IRU price leaves out the non-competitive part. Under the
    existing local market power mitigation, an IRU bid that is subject to it becomes
    max(competitive IRU price, IRU DAB) if that is lower than the price submitted. IRD bids are never
    mitigated.
  type: Core
  systems: [IFM-MPM]

- id: DAME-BRQ-04260
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Imbalance reserves co-optimised with energy and ancillary services
  statement: >-
    One optimisation buys energy, ancillary services, IRU and IRD. Its objective includes the bid costs of IRU
    and IRD. An offline unit may supply IRU if it starts within 15 minutes. Only an online resource may supply
    IRD. A multi-stage generator (MSG) configuration supplies neither while it is in transition.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04280
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Procurement constraints of the IFM
  statement: >-
    New constraints buy enough IRU and IRD to meet the hourly requirements of each BAA and of the EDAM area.
    The power balance constraint, with its losses, stays as it was. So do the constraints that buy ancillary
    services.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04310
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Transmission constraints of the IFM
  statement: >-
    Transmission limits hold for physical and virtual energy in the base case. A flow is the AC power flow
    solution plus each change in injection times its shift factor. The limits also hold under N-1 transmission
    contingencies, with their shift factors, and under GCARM contingencies, with the adjusted factors. Further
    constraints add the IRU deployment scenario against the upper active power limits, and the IRD scenario
    against the lower ones. Both scenarios are also enforced under N-1 and GCARM contingencies. Each uses the
    same shift factors as the matching energy case. The critical constraints generally differ by scenario and
    contingency. For a deployment scenario, the AC power flow finds them with the awards deployed, scaled by
    the deployment factor.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04320
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Imbalance reserves within intertie scheduling limits
  statement: >-
    IRU counts against the upper (import) limit of an intertie constraint (ITC) or intertie scheduling limit
    (ISL). IRD counts against the lower (export) limit. Each counts in two forms of the limit: energy plus
    ancillary services in that direction (type EA), and those services alone (type AS). Imported and exported
    energy may net against each other. Energy may not net against ancillary service or imbalance reserve
    capacity.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04330
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Imbalance reserves in gas, daily energy and pumping limits
  statement: >-
    Gas-burn nomograms and daily energy limits apply to energy + IRU. For pumped-storage hydro, the positive
    (generating) limit applies to energy + IRU and the negative (pumping) limit to energy - IRD.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04331
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: State of charge that backs imbalance reserves
  statement: >-
    In every hour t, a limited energy storage resource (LESR) must hold enough charge for its upward awards
    and enough room for its downward ones. The upward constraint is
    SOC - RU - SR - NR - (IRU(t) + IRU(t+1)) / 2 >= minimum SOC. The downward one is
    SOC + efficiency * (RD + (IRD(t) + IRD(t+1)) / 2) <= maximum SOC. SOC is the state of charge and
    efficiency is that of charging. RU and RD are regulation up and down, SR is spinning reserve and NR is
    non-spinning reserve. The constraints must agree with the Energy Storage Enhancements initiative, and
    model its attenuation and coverage factors for ancillary services and imbalance reserves.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04331A
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: State of charge that backs reliability capacity
  statement: >-
    In RUC, an LESR's hourly state of charge (SOC) must back its reliability capacity as well as its IFM
    awards. Write avg(X) for (X(t) + X(t+1)) / 2. The upward constraint is
    SOC - RU - SR - NR - avg(IRU) - avg(RCU) >= minimum SOC. The downward one is
    SOC + efficiency * (RD + avg(IRD) + avg(RCD)) <= maximum SOC. The other symbols are those of
    DAME-BRQ-04331. The constraints must agree with the Energy Storage Enhancements initiative, and model its
    attenuation and coverage factors for ancillary services, imbalance reserves and reliability capacity.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-04332
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: State of charge envelope with attenuation factors
  statement: >-
    IRU, IRD, RCU and RCD each have an attenuation factor between 0 and 1: AIRU, AIRD, ARCU and ARCD. Users
    configure them by BAA and hour, for the day-ahead and real-time markets, and they apply to all storage.
    The imbalance reserve factors start at 0.85. Mitigation, the IFM and RUC track two bounds on each LESR's
    state of charge (SOC), and this envelope may restrict its operation. Both bounds begin at the initial
    day-ahead SOC. Write avg(X) for (X(t) + X(t+1)) / 2, with awards of zero after the last hour. Let
    net = discharge - efficiency * charge. The bound that upward awards drain is
    drained(t) = drained(t-1) - net - AIRU * avg(IRU) - ARCU * avg(RCU). It may not fall below the minimum
    SOC. The bound that downward awards fill is
    filled(t) = filled(t-1) - net + efficiency * (AIRD * avg(IRD) + ARCD * avg(RCD)). It may not exceed the
    maximum SOC.
  type: Core
  systems: [DAM, IFM-MPM, IFM, RUC, RTM]

- id: DAME-BRQ-04350
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Energy prices with deployment congestion
  statement: >-
    The hourly energy LMP of a node or resource is
    power balance shadow price / loss penalty factor - congestion. Congestion is the sum of shift factor times
    shadow price over the binding network constraints. It covers three scenarios: base, IRU deployment and IRD
    deployment. Each scenario covers the intact network, preventive N-1 contingencies, and GCARM contingencies
    with adjusted shift factors. Shift factors are multiplied by DIRU in the IRU scenario and by DIRD in the
    IRD scenario; one printed line swaps them. The LMP includes intertie congestion. Gas nomogram shadow
    prices appear in resource prices alone, never in those of pricing nodes or aggregates.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04360
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Energy prices at scheduling points
  statement: >-
    The hourly energy price of a scheduling point and tie (SP-Tie) starts from the point's nodal LMP,
    deployment congestion included. The shadow price of every binding ISL and ITC at that location is
    subtracted. This gives both nodal and resource prices.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04370
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: IRU marginal price
  statement: >-
    Every pricing node and resource has an hourly IRU marginal price:
    IRUMP = IRU procurement shadow price - congestion in the IRU deployment scenario. There is no loss
    component. Congestion covers the intact network, preventive N-1 contingencies, and GCARM contingencies
    with adjusted shift factors. We read it as scaled by DIRU, as in the energy price. Gas nomogram shadow
    prices appear in resource prices alone, never in those of pricing nodes or aggregates. IRD is priced at
    the same locations.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04380
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: IRD marginal price
  statement: >-
    Every node and resource has an hourly IRD marginal price:
    IRDMP = IRD procurement shadow price + congestion in the IRD deployment scenario. There is no loss
    component. Congestion covers the intact network, preventive N-1 contingencies, and GCARM contingencies
    with adjusted shift factors. We read it as scaled by DIRD, as in the energy price. The price includes
    intertie congestion.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04390
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Nodal IRU prices at scheduling points, by direction
  statement: >-
    An SP-Tie has two hourly IRU prices. The import price is nodal IRU price + import shadow prices. The
    export price is nodal IRU price - export shadow prices. The shadow prices are those of every binding ISL
    and ITC at that location, in the direction named.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04395
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Resource IRU prices at scheduling points
  statement: >-
    At an SP-Tie, the hourly IRU price of an import resource or tie generator is
    nodal IRU price + import shadow prices. That of an export resource is
    nodal IRU price - export shadow prices. The shadow prices are those of every binding ISL and ITC at that
    location, in the direction named.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04400
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Nodal IRD prices at scheduling points, by direction
  statement: >-
    An SP-Tie has two hourly IRD prices. The import price is nodal IRD price - export shadow prices. The
    export price is nodal IRD price + import shadow prices. The shadow prices are those of every binding ISL
    and ITC at that location, in the direction named.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04405
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Resource IRD prices at scheduling points
  statement: >-
    At an SP-Tie, the hourly IRD price of an import resource or tie generator is
    nodal IRD price - export shadow prices. That of an export resource is
    nodal IRD price + import shadow prices. The shadow prices are those of every binding ISL and ITC at that
    location, in the direction named.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04452
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Shift factors of the imbalance demand hub
  statement: >-
    A BAA's imbalance demand hub has an upward and a downward shift factor for each constraint and hour:
    sum(nodal weight * nodal shift factor). They are found for the base case and for N-1 and GCARM
    contingencies. GCARM also gets factors adjusted for post-contingency correction. The reference is the
    distributed load of the market footprint, the same for every EDAM BAA.
  type: Core
  systems: [IFM, IFM-MPM, RUC]

- id: DAME-BRQ-04453
  area: day-ahead
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Awards, requirement and surplus in the transmission constraints
  statement: >-
    For each constraint and hour, let base = F + sum((dEN + dVS - dVD - dL) * SF) over nodes. F is the power
    flow solution's flow and SF is the shift factor. The d terms are the changes from that solution in energy,
    virtual supply, virtual demand and load. The upward scenario's flow is
    base + DIRU * (sum(IRU * SF) + (IRUS - IRUR) * hub SF up). The downward scenario's flow is
    base - DIRD * (sum(IRD * SF) + (IRDS - IRDR) * hub SF down). IRUS and IRDS are the surplus; IRUR and IRDR
    are the requirements. Both flows must lie between the lower and upper flow limits. The same pair of
    constraints holds for each N-1 and each GCARM contingency, with that case's flow, limits and shift
    factors.
  type: Core
  systems: [IFM, IFM-MPM, RUC]

- id: DAME-BRQ-05001
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: IFM results are fixed in RUC
  statement: >-
    RUC cannot change a resource's IFM awards or self-schedules of energy, ancillary services, IRU or IRD.
  type: Core
  systems: [RUC, IFM]

- id: DAME-BRQ-05002
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Proxy RCU bids for exports
  statement: >-
    An export may clear the IFM as a low-priority (LPT) or economic schedule without clean RCU bids to cover
    it. RUC's scheduling run then creates a proxy RCU bid for the cleared schedule, or extends the clean bid
    with one. High-priority (PT) and wheeling exports get none. The proxy price is a penalty that lies between
    the DAB and RUC's power balance penalty. It is indexed from 250 to 300 $/MWh by the IFM energy bid for the
    same capacity. This keeps the merit order of the exports' highest energy bid prices, with economic exports
    taken before LPT ones. So a proxy bid clears only when physical supply cannot meet the demand forecast
    plus these exports. The pricing run fixes the proxy awards. Its price discovery then gives the RCU bid
    cap, 250 $/MWh, before losses and congestion; the main text instead prices the proxy bid at the DAB in
    that run. Proxy bids do not set the RCU price and stay out of the final bid set. An hourly flag per
    resource marks proxy bids and any awards on them. One resource may hold proxy and ordinary RCU awards in
    the same hour. Only the ordinary award is paid the RCU price. A proxy award marks the export as open to
    curtailment in real time, and its SC must submit energy bids for that capacity.
  type: Core
  systems: [RUC, IFM, RTM, Settlements]

- id: DAME-BRQ-05005
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: VER capacity bids trimmed to the forecast
  statement: >-
    Where a VER's forecast output is below the largest MW of its clean RCU or RCD bid, RUC lowers the bid as
    far as needed.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05010
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Reliability energy
  statement: >-
    A resource's hourly reliability energy is REN = EN + RCU - RCD, where EN is its fixed day-ahead energy
    schedule. REN is another name for the RUC schedule.
  type: Information
  systems: [RUC]

- id: DAME-BRQ-05020
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Mitigation pass for RUC
  statement: >-
    RUC gains a pass that mitigates market power in RCU (DAME-BRQ-05021 and 05025). The pass runs the RUC
    optimisation on the bids as submitted through SIBR. A switch turns it on or off; when off, it is skipped.
  type: Core
  systems: [RUC-MPM, RUC, SIBR]

- id: DAME-BRQ-05021
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Competitive path assessment in RUC
  statement: >-
    RUC finds its non-competitive binding constraints by the process that the IFM's mitigation pass uses for
    energy. The one change is that counterflow is calculated on REN = EN + RCU - RCD instead of energy.
  type: Core
  systems: [RUC-MPM, IFM-MPM]

- id: DAME-BRQ-05025
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: RCU bid mitigation
  statement: >-
    The RCU price is formed and decomposed from the shadow price of each BAA's REN power balance. The
    competitive RCU price leaves out congestion on non-competitive paths. The method and the reference point
    are those used for energy in the IFM's mitigation pass. An RCU supply bid is mitigated when its
    non-competitive congestion component exceeds the mitigation threshold price, by default 0.02. It then
    becomes max(competitive RCU price, RCU DAB) if that is lower than the bid. Two kinds of bid are never
    mitigated: RCD bids, and RCU bids for imports into the EDAM area from outside it.
  type: Core
  systems: [RUC-MPM, IFM-MPM]

- id: DAME-BRQ-05030
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Mitigated RCU bids in the trading day
  statement: >-
    RUC optimises the 24 hours of the trading day with the mitigated RCU bids. Version 1.4 struck the use of
    unmitigated bids in 48- and 72-hour runs, because RUC now looks only 24 hours ahead.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05050
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Objective and commitment rules of RUC
  statement: >-
    RUC buys RCU and RCD by optimisation. Its objective holds their bid costs and the related start-up and
    minimum load costs. For an MSG that the IFM committed, it holds transition costs too, and no award may
    cause an infeasible transition from the IFM configuration. Whatever the IFM committed must run; RUC sets
    its level through REN but never shuts it down. An offline resource has no RCD, and has RCU only if it
    starts within 60 minutes. Its commitment then turns on its minimum load cost, start-up cost and energy
    bid. System resources and NGRs are always online, with no discontinuities or links between hours. The
    IFM's energy, ancillary service and imbalance reserve schedules are not optimised again. A resource gets
    RCU or RCD in an hour, never both. For each hour, let
    gap = CAISO's forecast of BAA demand - physical supply cleared in the IFM. The RCU target is max(0, gap)
    and the RCD target is max(0, -gap).
  type: Core
  systems: [RUC, IFM]

- id: DAME-BRQ-05060
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Multi-stage generator transitions in RUC
  statement: >-
    An MSG that the IFM committed stays online in RUC. Any feasible transition is allowed, so REN may put it
    at another level or in another configuration. No award may cause an infeasible transition from the IFM
    configuration. It may move to a lower configuration, whose minimum load cost counts as 0 in the objective,
    in the CAISO BAA and EDAM BAAs alike. RUC shuts down nothing that the IFM scheduled. RCD can take an
    ordinary resource down to Pmin, and an MSG down to its lowest configuration's Pmin. The IFM schedule
    remains the day-ahead schedule; RUC's departure from it is RCU or RCD.
  type: Core
  systems: [RUC, IFM]

- id: DAME-BRQ-05070
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Power balance of RUC
  statement: >-
    In every hour, sum(REN) = demand forecast, losses included. Ancillary service, IRU and IRD awards keep
    their IFM values.
  type: Core
  systems: [RUC, IFM]

- id: DAME-BRQ-05080
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Bounds on reliability capacity awards
  statement: >-
    RCU and RCD awards are bounded by the resource's certified capacities. A resource needs an energy bid to
    get a reliability energy schedule or either award.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05090
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Capacity and economic limits in RUC
  statement: >-
    UCL and LCL are the upper and lower capacity limits; UEL and LEL are the economic limits.
    Adjusted UEL = min(UCL, UEL) and adjusted LEL = max(LCL, LEL). An online physical resource must satisfy
    LCL + downward ancillary services + IRD <= REN <= UCL - upward ancillary services - IRU. It must also
    satisfy adjusted LEL + IRD <= REN <= adjusted UEL - IRU. An offline one must satisfy
    non-spinning reserve + IRU + RCU <= UCL and IRU + RCU <= adjusted UEL. A VER's capacity and economic
    limits cannot exceed its forecast.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05100
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Ramp limits in RUC
  statement: >-
    REN shares a resource's ramp capability with its ancillary services, IRU and IRD. A resource that starts
    at the top of the hour must have the ramp for its REN, upward services and IRU. One that shuts down as the
    hour ends must have the ramp for its REN, downward services and IRD. The granularity factors are those of
    the IFM.
  type: Core
  systems: [RUC, IFM]

- id: DAME-BRQ-05110
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Power flow of RUC
  statement: >-
    RUC's network analysis injects REN at each node, and spreads the demand forecast over load nodes by their
    distribution factors. It has no deployment scenarios. Like ancillary services, IRU and IRD take up a
    resource's capacity but appear in neither the power flow nor the transmission constraints.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05120
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Transmission constraints of RUC
  statement: >-
    RUC enforces the critical transmission constraints that the power flow of REN reveals. It does so for the
    base case, N-1 transmission contingencies and GCARM contingencies. Each case has the same topology, shift
    factors and limits as in the IFM. The set of critical constraints generally differs from the IFM's.
  type: Core
  systems: [RUC, IFM]

- id: DAME-BRQ-05130
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Reliability capacity within intertie scheduling limits
  statement: >-
    The upper (import) limit of an ITC or ISL counts RCU from imports and RCD from exports, beside upward
    ancillary services and imbalance reserves. The lower (export) limit counts RCU from exports and RCD from
    imports, beside downward ancillary services and imbalance reserves. Each limit has one form with energy
    and one without. Imported and exported energy may net against each other. Energy may not net against
    ancillary services, reliability capacity or imbalance reserves.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05140
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Reliability capacity in gas, daily energy and pumping limits
  statement: >-
    Gas-burn nomograms take in RCU and RCD on top of energy + IRU. Daily energy limits apply to
    energy + IRU + RCU. For pumped-storage hydro, the upper limit applies to energy + IRU + RCU and the lower
    limit to energy - IRD - RCD.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05144
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: State of charge in RUC
  statement: >-
    RUC includes RCU and RCD in an LESR's state of charge (SOC) balance, limits and envelope. Attenuation and
    coverage factors apply to ancillary service and imbalance reserve awards as in DAME-BRQ-04331 and 04332.
    Let net = discharge - efficiency * charge. The envelope is
    filled(t) = filled(t-1) - net + efficiency * (AIRD * IRD + ARCD * RCD) <= maximum SOC and
    drained(t) = drained(t-1) - net - AIRU * IRU - ARCU * RCU >= minimum SOC. The limits are
    SOC - RU - SR - NR - IRU - RCU >= minimum SOC and SOC + efficiency * (RD + IRD + RCD) <= maximum SOC. As
    printed, these use each hour's own awards. We follow DAME-BRQ-04331 and 04332, which average the awards of
    hours t and t+1.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05160
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: RCU marginal price
  statement: >-
    Every node and resource has an hourly RCU marginal price:
    RCUMP = balance shadow price / loss penalty factor - congestion. Congestion covers the base case,
    preventive N-1 contingencies, and GCARM contingencies with adjusted shift factors. The price is broken
    into its components, and congestion into sub-components. Each component has the opposite sign in the RCD
    price. The loss factor of the area control feature applies.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05170
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: RCD marginal price
  statement: >-
    Every node and resource has an hourly RCD marginal price:
    RCDMP = -balance shadow price / loss penalty factor + congestion. Congestion covers the base case,
    preventive N-1 contingencies, and GCARM contingencies with adjusted shift factors. The price is broken
    into its components, and congestion into sub-components.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05180
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Nodal RCU prices at scheduling points, by direction
  statement: >-
    An SP-Tie has two hourly RCU prices. The import price is nodal RCU price + import shadow prices. The
    export price is nodal RCU price - export shadow prices. The shadow prices are those of every binding ISL
    and ITC at that location, in the direction named.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05181
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Resource RCU prices at scheduling points
  statement: >-
    At an SP-Tie, the hourly RCU price of an import resource or tie generator is
    nodal RCU price + import shadow prices. That of an export resource is
    nodal RCU price - export shadow prices. The shadow prices are those of every binding ISL and ITC at that
    location, in the direction named.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05182
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Nodal RCD prices at scheduling points, by direction
  statement: >-
    An SP-Tie has two hourly RCD prices. The import price is nodal RCD price - export shadow prices. The
    export price is nodal RCD price + import shadow prices. The shadow prices are those of every binding ISL
    and ITC at that location, in the direction named.
  type: Core
  systems: [RUC]

- id: DAME-BRQ-05183
  area: day-ahead
  section: "5.5 Business Process: Manage DAM - RUC"
  title: Resource RCD prices at scheduling points
  statement: >-
    At an SP-Tie, the hourly RCD price of an import resource or tie generator is
    nodal RCD price - export shadow prices. That of an export resource is
    nodal RCD price + import shadow prices. The shadow prices are those of every binding ISL and ITC at that
    location, in the direction named.
  type: Core
  systems: [RUC]
