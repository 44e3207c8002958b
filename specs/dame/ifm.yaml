- id: DAME-BRQ-01000
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Imbalance reserve eligibility and certified capacity
  statement: >-
    Each registered resource or intertie has one eligibility flag for imbalance reserve up (IRU) and another
    for down (IRD). Only a resource registered in the Master File may provide them; the table in appendix
    6.2.1.1 says which kinds qualify. The system derives a certified capacity in MW from 30 minutes of ramp.
    Below, ramp is the fastest operational ramp segment in MW/min and SUT is the start-up time in minutes.
    With SUT <= 15, certified IRU is max(min(Pmin + (15 - SUT) * ramp, Pmax), min(30 * ramp, Pmax - Pmin)).
    With SUT > 15 it is min(30 * ramp, Pmax - Pmin). Certified IRD is always min(30 * ramp, Pmax - Pmin). A
    non-generating resource (NGR) is eligible and certified for IRU only on its positive (discharging) range,
    and for IRD only on its negative (charging) range. Downstream systems receive the flags and capacities.
    The generator RDT shows them read-only.
  type: Core
  systems: [Master File, RDT]

- id: DAME-BRQ-01010
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Reliability capacity eligibility and certified capacity
  statement: >-
    Each physical resource has one eligibility flag for reliability capacity up (RCU) and another for down
    (RCD); the table in appendix 6.2.1.1 says which kinds qualify. Certified capacity in MW comes from 60
    minutes of ramp. Below, ramp is the fastest operational ramp segment in MW/min and SUT is the start-up
    time in minutes. With SUT <= 60, certified RCU is
    max(min(Pmin + (60 - SUT) * ramp, Pmax), min(60 * ramp, Pmax - Pmin)). With SUT > 60 it is
    min(60 * ramp, Pmax - Pmin). Certified RCD is always min(60 * ramp, Pmax - Pmin). An NGR is eligible and
    certified for RCU only on its positive (discharging) range, and for RCD only on its negative (charging)
    range. Downstream systems receive the flags and capacities. The generator RDT shows them read-only. A
    resource or multi-stage generator (MSG) configuration never wins both RCU and RCD. Long-start units may
    take part in RUC and bid either product.
  type: Core
  systems: [Master File, RDT]

- id: DAME-BRQ-01040
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Ranking of default availability bid options
  statement: >-
    Every resource, NGRs included, has four separate rankings of its default availability bid (DAB) options:
    one each for IRU, IRD, RCU and RCD. An eligible resource gives rank 1 or 2 to each of two options,
    Calculated and Negotiated Rate. An ineligible resource has a null ranking.
  type: Core
  systems: [Master File]

- id: DAME-BRQ-01060
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Scheduling coordinators submit the DAB rankings
  statement: >-
    A resource's scheduling coordinator (SC) submits separate DAB rankings for IRU, IRD, RCU and RCD. This
    covers NGRs too. An eligible resource gives Calculated and Negotiated Rate rank 1 or 2; an ineligible one
    has null. Where Negotiated Rate ranks first but no rate has been negotiated, Calculated applies. Up and
    down products should be ranked alike: Calculated first for IRU means Calculated first for IRD. Negotiated
    Rate is unavailable at first. This requirement says for one year after go-live; we follow DAME-BRQ-03060,
    which says 18 months or until an earlier market notice.
  type: Core
  systems: [Master File, RDT]

- id: DAME-BRQ-01080
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Default DAB rankings
  statement: >-
    By default an eligible resource ranks Calculated 1 and Negotiated Rate 2, and an ineligible one has null.
    The default holds for each of IRU, IRD, RCU and RCD, and for NGRs too.
  type: Core
  systems: [Master File]

- id: DAME-BRQ-01150
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Imbalance demand hub of each BAA
  statement: >-
    Each balancing authority area (BAA) has an imbalance demand hub. It is an aggregate node made of the load
    nodes and the connectivity nodes of solar and wind resources. Its aggregate pricing node (Apnode) has the
    type of a load aggregation point. The hub has default distribution factors. They come from normalising the
    default load distribution factors together with solar and wind generation distribution factors based on
    Pmax.
  type: Core
  systems: [Master File]

- id: DAME-BRQ-01160
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: Imbalance reserve surplus zones
  statement: >-
    An EDAM BAA has imbalance reserve surplus zones that agree with its flexible ramp surplus zones. The
    day-ahead market uses the zones to spread imbalance reserve surplus. The real-time market uses them to
    spread flexible ramp surplus. Every zone has its own Apnode.
  type: Core
  systems: [Master File]

- id: DAME-BRQ-01200
  area: ifm
  section: "5.1 Business Process: Resource Management (Master File)"
  title: EDAM participation flag and date
  statement: >-
    Each BAA has a flag that says whether it takes part in the Extended Day-Ahead Market (EDAM), and a date on
    which that takes effect.
  type: Core
  systems: [Master File]

- id: DAME-BRQ-03040
  area: ifm
  section: "5.3 Business Process: Calculate & Monitor Energy Costs & Indices"
  title: Calculated default availability bid
  statement: >-
    When a resource ranks Calculated first for a product, its DAB for that product is set automatically to a
    configurable price. IRU, IRD, RCU and RCD each have their own DAB, and each price starts at 55 $/MWh. A
    DAB is set per resource and day. It has one segment, whose width is registered Pmax - Pmin. NGRs are
    included; their Pmin is negative. The value applies to all EDAM resources, in the CAISO BAA and the other
    EDAM BAAs. SIBR uses all four DABs to insert or create bids. Market power mitigation uses those for IRU
    and RCU.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-04004
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Transmission constraints enforced in the deployment scenarios
  statement: >-
    The set of transmission constraints that apply in the IRU or IRD deployment scenario is configurable.
    Constraints can be switched on or off one by one, and can be grouped. An operator display controls this,
    and changes persist. By default every critical constraint is enforced. Switching a constraint on for a
    deployment scenario has no effect unless it is also active in the base scenario. One set serves every IFM
    pass: mitigation, greenhouse gas and the IFM itself.
  type: Core
  systems: [DAM, IFM, IFM-MPM]
  limits:
    - The greenhouse gas pass is not modelled, so only the IFM and its mitigation pass apply the switches.

- id: DAME-BRQ-04005
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Deployment factors
  statement: >-
    Two configurable deployment factors, DIRU and DIRD, say what share of the IRU and IRD deployment flow
    counts against a transmission constraint. Each lies between 0 and 1 and defaults to 1. They affect the
    congestion component of imbalance reserve prices, and mitigation and the CRR 1B calculation take them into
    account. A deployment factor times a shift factor should exceed the shift factor tolerance.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04008
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Who may bid imbalance reserves
  statement: >-
    SIBR reads from the Master File each resource's IRU and IRD flags and certified capacities, and each BAA's
    EDAM participation flag. A resource with a registered resource ID, interties included, may submit a
    one-segment bid for each product that it is flagged for. A transaction ID, which is not registered, may
    not bid. Nor may non-participating load, virtual supply or demand, hourly block imports or exports,
    60-minute proxy demand resources, or reliability demand response resources (RDRR). The requirement names
    only 60-minute RDRR; we follow the table in appendix 6.2.1.1, which excludes all RDRR.
  type: Core
  systems: [SIBR, Master File]

- id: DAME-BRQ-04010
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Minutes of ramp that count toward imbalance reserves
  statement: >-
    A market engineer can configure how many minutes of ramp are eligible for IRU and IRD. The initial value
    is 30. The day-ahead market uses the most recent setting.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04020
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Who may bid reliability capacity
  statement: >-
    SIBR reads from the Master File each resource's RCU and RCD flags and certified capacities. A resource
    with a registered resource ID, interties included, may submit a one-segment bid for each product that it
    is flagged for. An import or export that has only a transaction ID may not bid, whether it is dispatchable
    every 15 or every 60 minutes. Nor may non-participating load, virtual supply or virtual demand. The table
    in appendix 6.2.1.1 gives eligibility by kind of resource.
  type: Core
  systems: [SIBR, Master File]

- id: DAME-BRQ-04030
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Capacity bids from variable energy resources
  statement: >-
    A variable energy resource (VER) with the right flags bids IRU, IRD, RCU and RCD like any other resource.
    It has the same freedom to price RCU and RCD. A VER that provides resource adequacy (RA) follows SIBR's
    rules for RA resources. IFM and RUC hold every VER's upper economic limit to its forecast. RUC extends its
    RCU and RCD bids as far as the forecast. Settlement leaves VERs out when it allocates RCU and RCD costs.
    Reliability must-run (RMR) resources count as generating resources.
  type: Core
  systems: [SIBR, IFM, RUC, Settlements]

- id: DAME-BRQ-04031
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: RCU bid obligation of variable energy resources
  statement: >-
    A VER must offer RCU for all of its certified RCU capacity. If it submits no bid, one is inserted at its
    DAB for that capacity. If its bid falls short, the bid is extended to that capacity.
  type: Core
  systems: [SIBR]

- id: DAME-BRQ-04040
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Energy must-offer obligation of flexible RA
  statement: >-
    A flexible RA resource may self-schedule energy only at Pmin. It must offer all of its flexible RA
    capacity as economic energy bids in the day-ahead market. Where that capacity has no economic bid, the
    default energy bid (DEB) is inserted. Where the bid covers only part, its last segment is extended. Any
    resource that wins IRU or IRD must offer in real time.
  type: Core
  systems: [SIBR, CIRA]

- id: DAME-BRQ-04060
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: RCU must-offer obligation of RA resources
  statement: >-
    All RA capacity must be offered as RCU, as far as the upper economic limit. Bidding RCD is optional.
    Generic and flexible RA resources may bid either product at a price other than zero. This also covers NGRs
    that do not use regulation energy management. RA capacity with no economic RCU bid gets one inserted at
    the RCU DAB. As before, RA capacity with neither an energy bid nor a self-schedule gets the DEB. RMR
    resources count as generating resources.
  type: Core
  systems: [SIBR]

- id: DAME-BRQ-04070
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: RCU bids from supply that backs a high-priority export
  statement: >-
    The summer readiness 2021 rule for high-priority price-taker (PT) exports carries over to RCU. A non-RA
    resource named as support for such an export must bid RCU for the quantity that it supports. The price
    need not be zero. If it has no RCU bid, its DAB is inserted for the sum of the PT exports that it
    supports.
  type: Core
  systems: [SIBR]

- id: DAME-BRQ-04072
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Daily minimum energy limit of either sign
  statement: >-
    A supply resource may bid a daily minimum energy limit that is positive or negative.
  type: Core
  systems: [SIBR]

- id: DAME-BRQ-04080
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Validation of imbalance reserve bids
  statement: >-
    IRU and IRD are bid separately. Each bid is one segment priced in $/MWh, and may differ by hour. Energy
    bids must cover the range offered. Each product has a configurable price cap, by default 55 $/MWh, and a
    floor, by default 0 $/MWh. The quantity must be above zero. It is capped at
    min(certified capacity, Pmax, forecast). Raw and clean bids gain the product types IRU and IRD.
  type: Core
  systems: [SIBR, Master File]

- id: DAME-BRQ-04090
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Validation of reliability capacity bids
  statement: >-
    RCU and RCD are bid separately. Each bid is one segment priced in $/MWh, and may differ by hour. Energy
    bids must cover the range offered, except that a VER needs no energy bid for RCU. The price cap is 250
    $/MWh and the floor is 0 $/MWh. The quantity must be above zero. It is capped at
    min(certified capacity, Pmax). SIBR has no forecasts, so IFM and RUC apply the VER forecast limit. In raw
    and clean bids, RCU and RCD take the place of the product RUC.
  type: Core
  systems: [SIBR, IFM, RUC]

- id: DAME-BRQ-04130
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Penalty prices for imbalance reserves
  statement: >-
    Before its deletion, this set one configurable IRU penalty cost for the scheduling run and one for the
    pricing run. Each was to exceed the penalty of a low-priority (LPT) export self-schedule. The EDAM
    day-ahead resource sufficiency evaluation was to use the penalty cost when testing a BAA for IRU and IRD.
  type: Core
  systems: [IFM]
  withdrawn: CAISO deleted this requirement in version 1.4 of the document.

- id: DAME-BRQ-04131
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Demand curve prices the relaxation of the requirement
  statement: >-
    The variable that relaxes the IRU or IRD requirement (IRUR, IRDR) is priced by the demand curve. The curve
    is calculated the same way for the ISO and for the other EDAM BAAs.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04134
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Surplus cost curve from the demand curve
  statement: >-
    For each EDAM BAA and hour, the end of each demand curve is lengthened or cut to meet the requirement
    assigned to that BAA. The last quantity becomes Qn = IRUR for IRU and Qn = -IRDR for IRD, and no other
    quantity may go beyond it. The curve then becomes a price curve for surplus that rises monotonically. The
    IRU curve is flipped, so surplus runs from 0 to IRUR. The IRD curve is shifted by +IRDR, so surplus runs
    from 0 to IRDR. No segment may be priced above the configurable cap of 55 $/MWh.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04134A
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Demand curve shared among surplus zones
  statement: >-
    In every interval of the horizon, each EDAM BAA's IRU and IRD demand curves are divided among the surplus
    variables of its zones. A zone's share is proportional to the requirement distributed to that zone. The
    cost of surplus is summed over intervals, BAAs and zones, up and down.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04135
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Procurement constraints with zonal surplus
  statement: >-
    The market reads the surplus zones and their BAAs from the Master File. For each BAA and interval,
    sum(IRU awards) + sum(zonal IRU surplus) = IRUR and sum(IRD awards) + sum(zonal IRD surplus) = IRDR. No
    zone's surplus is negative. In the deployment scenario, a zone's surplus is placed on its load and VER
    nodes as negative load, with the factors that distributed the requirement there:
    node surplus = zone surplus * node requirement / sum(node requirements in the zone). In each direction,
    the surplus of all of a BAA's zones together may not exceed the requirement distributed to the BAA's
    nodes.
  type: Core
  systems: [DAM, Master File]

- id: DAME-BRQ-04136
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Zonal surplus in the transmission constraints
  statement: >-
    Surplus enters each transmission constraint through the shift factor (SF) of its zone. For each constraint
    and hour, let base = F + sum((dEN + dVS - dVD - dL) * SF) over nodes. F is the power flow solution's flow.
    The d terms are the changes from it in energy, virtual supply, virtual demand and load. The upward
    scenario's flow is base + DIRU * (sum(IRU * SF) + sum(IRUS * zone SF up) - IRUR * requirement SF up). The
    downward scenario's flow is
    base - DIRD * (sum(IRD * SF) + sum(IRDS * zone SF down) - IRDR * requirement SF down). Surplus (IRUS,
    IRDS) is summed over every zone of every EDAM BAA. Both flows must lie between the lower and upper flow
    limits. The printed downward formula has IRU where we read IRD, as in DAME-BRQ-04453.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04137
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Shift factors of the surplus zones
  statement: >-
    Every market pass has shift factors for the surplus zones' Apnodes among its shift factors.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04200
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Requirement distributed to load nodes
  statement: >-
    In each hour's deployment scenarios, demand's share of the requirement is laid over the load schedule. It
    is spread with the load distribution factors (LDF) of the system load forecast zone (SYS LFZ),
    renormalised for the current topology. IRU adds load at a node: LDF * IRUR * IRUDF. IRD adds negative
    load: -LDF * IRDR * IRDDF. IRUDF and IRDDF are demand's allocation factors.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04210
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Solar and wind distribution factors
  statement: >-
    A VER node's distribution factor in an hour is its share of the forecast. For solar,
    SDF = node's solar forecast / sum(solar forecasts). For wind,
    WDF = node's wind forecast / sum(wind forecasts).
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04220
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Requirement distributed to solar and wind nodes
  statement: >-
    The solar and wind shares of the requirement are laid over the VER schedules. IRU adds load:
    SDF * IRUR * IRUSF at a solar node and WDF * IRUR * IRUWF at a wind node. IRD adds negative load:
    -SDF * IRDR * IRDSF at a solar node and -WDF * IRDR * IRDWF at a wind node. IRUSF and IRDSF are solar's
    allocation factors; IRUWF and IRDWF are wind's.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04230
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Deployment scenarios reuse the base topology
  statement: >-
    The deployment scenarios get no AC power flow of their own. In each interval their transmission
    constraints use the topology and shift factors of the base case and its contingency cases. Deployment
    flows are scaled by DIRU and DIRD (DAME-BRQ-04005). Only the constraints chosen under DAME-BRQ-04004 are
    enforced in these scenarios.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04232
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Critical constraints of the deployment scenarios
  statement: >-
    The critical constraints of the IRU and IRD deployment scenarios are found by adding on the linear
    imbalance reserve flows that the unit commitment gives.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04290
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Capacity limits on imbalance reserve awards
  statement: >-
    A resource's IRU and IRD awards are bounded by its certified quantities. Together with energy and
    ancillary services they must fit within its upper and lower capacity limits. They also enter, with
    ancillary service awards, the constraints on its adjusted upper and lower economic limits. A VER's upper
    operating limit and upper economic limit cannot exceed its forecast.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04300
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Ramp limits on imbalance reserve awards
  statement: >-
    IRU and IRD enter a resource's ramp constraints beside energy and ancillary services, using dynamic ramp
    capability. For a resource that stays online, the hour-to-hour change in energy shares that capability
    with its ancillary service and imbalance reserve awards. A granularity factor of 2 turns a 30-minute award
    into an hourly amount. A resource that starts at the top of the hour must have the ramp for its IRU and
    upward services. One that shuts down as the hour ends must have the ramp for its IRD and downward
    services. Start-up (IRU) and shut-down (IRD) use one and the same configurable factor, by default 2. No
    15-minute dynamic ramp is needed.
  type: Core
  systems: [IFM, IFM-MPM]

- id: DAME-BRQ-04451
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Nodal weights of the requirement
  statement: >-
    A node's hourly weight in its BAA's requirement is its distribution factor times the allocation factor of
    its kind. The upward weights are LDF * IRUDF for load, SDF * IRUSF for solar and WDF * IRUWF for wind. The
    downward weights are LDF * IRDDF, SDF * IRDSF and WDF * IRDWF.
  type: Core
  systems: [IFM, IFM-MPM, RUC]

- id: DAME-BRQ-04454
  area: ifm
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Surplus quantities and their prices
  statement: >-
    The Master File supplies each BAA's imbalance demand hub Apnode, its surplus zones and their Apnodes. The
    IFM finds hourly IRU and IRD surplus when it co-optimises energy, ancillary services and imbalance
    reserves against the demand curve. Surplus is defined at each zone's Apnode, and totalled per BAA at the
    hub. The BAA's hourly surplus prices are the locational IRU and IRD prices (DAME-BRQ-04370 and 04380) at
    the hub, with their components and the breakdown by BAA. They are aggregated as for a default load
    aggregation point, under the PIME logic. The congestion components use the hub's shift factor
    (DAME-BRQ-04452).
  type: Core
  systems: [IFM, Master File]

- id: DAME-BRQ-05000
  area: ifm
  section: "5.5 Business Process: Manage DAM - RUC"
  title: RCU bids inserted or extended for RA resources other than VERs
  statement: >-
    SIBR accepts RCU and RCD bids. It reads from the Master File each physical resource's two eligibility
    flags and certified quantities, and each BAA's EDAM participation flag. An RA resource that is not a VER
    must offer RCU for min(energy bid range, certified RCU capacity). If it has no RCU bid, its DAB is
    inserted for that quantity. If its bid is smaller, the bid is extended to that quantity at the price
    submitted. RMR resources count as generating resources.
  type: Core
  systems: [SIBR, Master File, RUC]
