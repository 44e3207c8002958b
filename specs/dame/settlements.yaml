- id: DAME-BRQ-07265
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Capacity awards that overlap RA capacity
  statement: >-
    For resource adequacy (RA) resources only, the system finds how much of each IRU, IRD, RCU and RCD award
    overlaps RA capacity. It does so per resource and 15 minutes, in total and by segment of the final
    day-ahead energy bid. Pmax derates and Pmin rerates in the fifteen-minute market (FMM) are taken into
    account. RA capacity is min(monthly RA showing, daily RA capacity). The monthly showing is
    max(generic showing, flexible showing). The generic showing is summed over the resource's load-serving
    entities (LSEs). The flexible showing is summed over those LSEs and all flexible categories. Monthly
    showings and mappings ignore substitution. Daily RA capacity reflects substitution, and covers generic and
    flexible RA. The calculation runs daily on the latest data, once the trade day's real-time markets are
    done. It runs again after any input is corrected.
  type: Core
  systems: [Internal ISO System, RTM]

- id: DAME-BRQ-07270
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Lost opportunity cost of overlapping RA capacity
  statement: >-
    For RA resources only, internal or intertie, the system finds the lost opportunity cost (LOC) of the IRU
    and of the IRD that overlaps RA capacity. Per resource and 15 minutes,
    LOC = sum(overlap in the segment * (day-ahead energy LMP - segment's bid price)) / 4. The sum runs over
    the segments of the final day-ahead energy bid. Monthly showings and mappings ignore substitution; daily
    RA data includes it. The calculation runs daily on the latest data, once the trade day's real-time markets
    are done. It runs again after any input is corrected.
  type: Core
  systems: [Internal ISO System, RTM]

- id: DAME-BRQ-07320
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Forecasted movement of day-ahead and base schedules
  statement: >-
    Each resource has an hourly forecasted movement. In the CAISO and EDAM BAAs it is DAES(h) - DAES(h-1),
    where DAES is the day-ahead energy schedule. Virtual supply and demand are included, with the signed
    change in their award. In a BAA that is only in the WEIM, it is base schedule(h) - base schedule(h-1). The
    first hour is compared with the previous day's last. Movement is found for every hour of a day if the
    schedule is non-zero in any of them, or in that last hour of the day before. It is calculated in the same
    run, and on a like calendar, as FMM and RTD forecasted movement.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-07600
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Five-minute portion of an imbalance reserve award
  statement: >-
    For each resource and hour, the system finds the part of an award that can be ramped in five minutes. RRU
    and RRD are the day-ahead upward and downward ramp rates, in MW/min, of the segment that holds the energy
    schedule. Let movement = DAES(h) - DAES(h-1). Then
    IRU5 = min(IRU, max(0, 5 * RRU - max(0, movement / 12))) and
    IRD5 = min(IRD, max(0, 5 * RRD + min(0, movement / 12))).
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-07610
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Ex-post capacity in the fifteen-minute market
  statement: >-
    Each resource gets a minimum and a maximum ex-post capacity (MinExCap, MaxExCap) for every 15 minutes.
    They come from FMM bids and the data of the FMM run, by a method like that for RTD ex-post capacity. The
    formula is not given. We take the tightest of the economic limit, any derate or rerate, the forecast and
    the e-tag.
  type: Core
  systems: [Internal ISO System, RTD]

- id: DAME-BRQ-07615
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Ex-post capacity allocated to each product
  statement: >-
    For each resource and 15 minutes, the system allocates FMM ex-post capacity ranges to the four products.
    The ranges are IRUC for IRU, IRDC for IRD, RCUC for RCU and RCDC for RCD.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-07620
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Reliability capacity in commitment costs
  statement: >-
    From go-live, the determination of commitment costs reads RCU awards where it read RUC awards. It also
    takes account of RCD awards where they make RUC commit a multi-stage generator (MSG) downward.
  type: Core
  systems: [Internal ISO System, RUC]

- id: DAME-BRQ-07630
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: IFM configuration is the reference for real-time minimum load cost
  statement: >-
    An MSG's real-time minimum load cost is calculated against its IFM configuration.
  type: Core
  systems: [Internal ISO System, IFM]

- id: DAME-BRQ-07860
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: Imbalance reserves in the CRR 1B calculation
  statement: >-
    The CRR 1B calculation for congestion revenue rights takes in every upward and downward deployment
    scenario. It uses the scenarios' shift factors, the deployment factors and the resources' IRU and IRD
    awards. (1) It finds hourly IRU and IRD flow per constraint and case, scaled by the deployment factors.
    (2) The hourly difference between market flow and CRR flow includes that flow. (3) The hourly portion of
    CRR-settled flow is updated per constraint and case. The calculation covers the scenarios' constraints and
    each BAA's requirements and surplus, at the Apnodes of its imbalance demand hub and surplus zones.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-07875
  area: settlements
  section: "5.7 Business Process: Manage Market Quality System"
  title: CRR clawback with the deployment scenarios
  statement: >-
    The clawback of day-ahead CRR revenue in the ISO BAA, per constraint and entity, extends to the deployment
    scenarios. The system takes in the IFM's binding constraints by scenario. It finds the flow impact on each
    CAISO constraint, deployment constraints included, of all virtual bids and of implicit virtuals at CAISO
    ties. A deployment scenario uses the base scenario's shift factors for that constraint. The size of the
    impact in each IFM scenario (base, IRU, IRD) is compared with that in the FMM base scenario. Where the
    difference exceeds the flow impact threshold of 10%, the related CRR revenue is clawed back. CRR payment
    adjustments are reported by scenario.
  type: Core
  systems: [Internal ISO System, IFM]

- id: DAME-BRQ-09140
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Payments for imbalance reserves and reliability capacity
  statement: >-
    An eligible resource is paid for each hourly award at that product's hourly marginal price. IRU and IRD
    earn the IFM's IRUMP and IRDMP. RCU and RCD earn RUC's RCUMP and RCDMP. Proxy RCU awards are not paid.
    CAISO RA resources are paid for RCU and RCD like others. Metered subsystem (MSS) resources are paid for
    all four products; for imbalance reserves, net or gross settlement makes no difference.
  type: Core
  systems: [Settlements, IFM, RUC]

- id: DAME-BRQ-09160
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Allocation of imbalance reserve costs
  statement: >-
    IRU and IRD costs are each allocated per BAA and hour, in two tiers. EIM BAAs take no part. The cost to
    allocate is max(0, requirement cost - surplus adjustment) - no-pay charges. The requirement cost is the
    requirement times the price at the imbalance demand hub. The surplus adjustment is the sum over zones of
    surplus times the zone's price. The text adds the adjustment; we subtract it, as DAME-BRQ-09540 does. Tier
    1 charges quantity * min(average price, derived price). The average price is
    cost / (requirement - surplus - no-pay quantity), with BAA totals. The derived price is
    cost / sum(tier 1 quantities). Tier 1 quantities follow, whether or not the resource holds an award. DAES
    is the day-ahead energy schedule; ex-post capacities and self-schedules are those of the FMM. Generation,
    storage included, has max(0, DAES - MaxExCap) for IRU, reflecting derates and lower VER forecasts. For IRD
    it has max(0, MinExCap - DAES), reflecting rerates and self-schedules; the text prints MaxExCap there. An
    import has max(0, DAES - MaxExCap) for IRU, reflecting its e-tag transmission profile, and
    max(0, self-schedule - DAES) for IRD. An export has max(0, self-schedule - DAES) for IRU and
    max(0, DAES - e-tag transmission profile) for IRD. Load has the size of its negative uninstructed
    imbalance energy (UIE) for IRU, and its positive UIE for IRD. Tier 2 is the cost less the tier 1 charges.
    It is shared in proportion to metered demand in the BAA. Where a BAA has generation only, its entity bears
    tier 2. If the obligation exceeds the awards, tier 1 carries the whole cost; otherwise the tiers split it.
    A load-following MSS is left out of the generation and load quantities. Both tiers use its portfolio's net
    UIE instead, whose sign decides between IRU and IRD in each interval. Any other MSS is treated like other
    resources, whether settled net or gross. Self-schedules under existing transmission contracts (ETC) and
    transmission ownership rights (TOR) are exempt from both tiers as far as they are valid and balanced. Any
    excess counts.
  type: Core
  systems: [Settlements, IFM]

- id: DAME-BRQ-09180
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Allocation of reliability capacity costs
  statement: >-
    RCU and RCD costs are each allocated per BAA and hour, in two tiers. EIM BAAs take no part. The cost to
    allocate is sum(payments - no-pay charges) over the BAA's resources. Tier 1 charges
    quantity * min(average price, derived price). The average price is cost / sum(awards - no-pay quantities).
    The derived price is cost / sum(tier 1 quantities). For RCU, an SC's virtual quantity is
    max(0, net virtual supply), and counts only if the BAA as a whole has net virtual supply. For RCD it is
    max(0, net virtual demand), and counts only if the BAA has net virtual demand. Load's RCU quantity is its
    under-scheduled load: the size of its net negative metered demand. Its RCD quantity is its over-scheduled
    load: net positive metered demand. Both leave out demand under balanced ETC or TOR rights, and deviations
    of participating load that a market dispatch caused. Tier 2 is the cost less the tier 1 charges. It is
    shared in proportion to metered demand in the BAA. Where a BAA has generation only, its entity bears tier
    2. If the obligation exceeds the awards, tier 1 carries the whole cost; otherwise the tiers split it. A
    load-following MSS pays neither tier. Any other MSS is treated like other resources, whether settled net
    or gross. ETC and TOR self-schedules are exempt from both tiers as far as they are valid and balanced. Any
    excess counts.
  type: Core
  systems: [Settlements, RUC]

- id: DAME-BRQ-09200
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Imbalance reserves in day-ahead bid cost recovery
  statement: >-
    Day-ahead bid cost recovery includes the revenue and bid cost of IRU and IRD. For each resource, hour and
    product, let quantity = award - no-pay quantity. Revenue is quantity * marginal price and bid cost is
    quantity * bid price, each summed over the two products. A resource that the IFM commits is eligible,
    including one scheduled for IRU or IRD. Commitment costs are counted as before.
  type: Core
  systems: [Settlements, IFM]

- id: DAME-BRQ-09220
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Reliability capacity in real-time bid cost recovery
  statement: >-
    Real-time bid cost recovery includes the revenue and bid cost of RCU and RCD, but not of proxy RCU awards.
    For each resource, hour and product, let
    quantity = max(0, award - hourly overlapping RA capacity - no-pay quantity). The overlap is deducted
    whatever the true-up flags say. Revenue is quantity * marginal price and bid cost is quantity * bid price,
    each summed over the two products. RUC's bid cost recovery is charged to net virtual supply and
    under-scheduled load, in line with RCU costs. A resource that RUC commits is eligible, including one
    scheduled for RCU or RCD. It holds at most one of the two in an hour. Commitment costs are counted as
    before.
  type: Core
  systems: [Settlements, RUC]

- id: DAME-BRQ-09240
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Grid management charges on the new products
  statement: >-
    Each bid segment of IRU, IRD, RCU or RCD pays the bid transaction fee of the grid management charge (GMC).
    Each award of these products pays the GMC market services charge, except proxy RCU awards. Final RCU bids
    hold no proxy bids. Resources are expected to build these costs into their bids.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09250
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Grid management charge codes from 2026
  statement: >-
    On 1 January 2026 the GMC charge code System Operations ends and two codes begin. Both are charged on
    metered MWh of supply and demand. System Operations Real-Time Dispatch pays for real-time dispatch, and
    applies to EDAM and the CAISO BAA. System Operations Balancing Authority Area Services applies to the
    CAISO BAA. It pays for services there, such as transmission planning, summer readiness and the planning
    coordinator role. Settlement of BAAs that are only in the WEIM is unchanged.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09260
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: No-pay for unavailable imbalance reserves
  statement: >-
    A resource is charged for IRU when its FMM ex-post capacity range does not reach DAES + (IRU - IRU5). The
    undelivered MW are found after allowing first for its day-ahead spinning reserve and then for its
    non-spinning reserve. They are charged at the resource's max(FMM FRU price, IRU price). It is charged for
    IRD when the range does not reach down to DAES - (IRD - IRD5). Those undelivered MW are charged at its
    max(FMM FRD price, IRD price). IRU5 and IRD5 are the awards' five-minute portions.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09280
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: No-pay for unavailable reliability capacity
  statement: >-
    A resource is charged for RCU when its FMM ex-post capacity range does not reach DAES + RCU, proxy awards
    aside. The undelivered MW are found after allowing for its day-ahead spinning reserve, non-spinning
    reserve and IRU, in that order. They are charged at the resource's five-minute RCU price. VERs are named
    as an exception, whose no-pay price is the RCU price. A resource is charged for RCD when the range does
    not reach down to DAES - RCD. Those undelivered MW are found after allowing for its IRD, and are charged
    at its five-minute RCD price.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09300
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Order of no-pay charges
  statement: >-
    A resource may hold both reliability capacity and imbalance reserves, yet be unavailable or bid only part
    of the total. No-pay then falls on reliability capacity first and on imbalance reserves second.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09310
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: No availability incentive on the new products
  statement: >-
    The Resource Adequacy Availability Incentive Mechanism (RAAIM) goes on assessing energy and ancillary
    service bids, unchanged. It ignores whether a resource meets its obligations to bid imbalance reserves or
    reliability capacity. This holds for local, system and flexible RA.
  type: Existing
  systems: [Settlements]

- id: DAME-BRQ-09320
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Flexible ramp settled against imbalance reserves
  statement: >-
    A resource with IRU from the IFM and FRU from the FMM settles the deviation FMM FRU award - IRU5 at the
    FMM FRU price. One with IRD and FRD settles FMM FRD award - IRD5 at the FMM FRD price. The result is a
    charge or a payment. IRU5 and IRD5 are the five-minute portions that the Market Quality System calculates.
    Flexible ramp deviations between the FMM and RTD are settled as before.
  type: Core
  systems: [Settlements, IFM, MQS, RTD]

- id: DAME-BRQ-09340
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Deviation of forecasted movement in the fifteen-minute market
  statement: >-
    FMM forecasted movement is settled on its deviation from a baseline, at FMM FRU price - FMM FRD price. An
    upward deviation is paid and a downward one is charged. In the CAISO and EDAM BAAs the baseline is
    day-ahead movement, and virtual supply and demand are included. In a BAA that is only in the WEIM, it is
    base schedule movement. The baseline itself is not settled, since day-ahead energy or bilateral settlement
    covers it. Deviations between the FMM and RTD are settled as before. Five-minute ramp that one market
    awards and the next awards again, as movement or as reserve, should leave no net deviation. So ramp
    awarded alike in the IFM, FMM and RTD brings no net real-time payment or charge. There are three
    exceptions: the resource reaches Pmin or Pmax at another time than in the market before, its ramp rate is
    derated, or its ramp is not fully used.
  type: Core
  systems: [Settlements, DAM, RTD]

- id: DAME-BRQ-09350
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Virtual awards in the allocation of forecasted movement
  statement: >-
    In each five-minute interval, three forecasted movement amounts are added: FMM for resources, FMM for
    virtual awards, and RTD for resources. The sum is allocated to the metered demand of the BAA, or of the
    group that passed, according to the flexible ramp test of the WEIM resource sufficiency evaluation. This
    covers the CAISO BAA, EDAM BAAs and BAAs only in the WEIM. The method exists already; the virtual amounts
    are new.
  type: Core
  systems: [Settlements, RTD]

- id: DAME-BRQ-09380
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: True-up of overlapping RA capacity
  statement: >-
    The true-up applies to an RA resource on a trading day when at least one of its LSEs has the pair's
    true-up flag at Opt-In. For each product and hour, quantity = sum(15-minute overlapping RA capacity) / 4.
    For IRU and IRD, amount = quantity * marginal price - sum(15-minute LOC). For RCU and RCD,
    amount = quantity * marginal price. The amounts go to the resource's LSEs that opted in, pro rata to their
    monthly generic and flexible RA showings, over all flexible categories. The SC of each such LSE is paid
    its shares from all of its RA resources. The resource's SC is charged the shares of all of its LSEs.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09520
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: CRR 1B method in the CAISO BAA
  statement: >-
    Settlement in the CAISO BAA follows the CRR 1B method of the existing tariff.
  type: Core
  systems: [Settlements]
  limits:
    - A constraint's surplus makes good its deficits within the trade day, but not over the month.

- id: DAME-BRQ-09540
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Congestion revenue of imbalance reserves
  statement: >-
    The CAISO BAA and each EDAM BAA have an hourly congestion revenue for IRU and one for IRD. Here MCC is the
    sub-component, by BAA, of the marginal congestion cost in the product's price.
    Revenue = sum(award * resource's MCC) - max(0, requirement amount - surplus amount), summed over the BAA's
    resources. The requirement amount is requirement * MCC at the imbalance demand hub. The surplus amount is
    sum(zone's surplus * MCC at the zone's Apnode) over the BAA's zones. Any imbalance left by failed payloads
    and fill logic is settled through the neutrality (rounding) charge code.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09560
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Congestion revenue of energy
  statement: >-
    For the CAISO BAA and each EDAM BAA, energy congestion revenue is day-ahead energy awards times that BAA's
    sub-component of congestion in the energy LMP.
  type: Existing
  systems: [Settlements]

- id: DAME-BRQ-09580
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Congestion revenue in the CAISO BAA
  statement: >-
    The CAISO BAA's IRU and IRD congestion revenue, net of its energy congestion revenue, is distributed
    through the existing CRR balancing account.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09600
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: Congestion revenue in an EDAM BAA
  statement: >-
    An EDAM BAA gets back its IRU, IRD and energy congestion revenue through its congestion offset account. It
    passes the money to its participants under its open access transmission tariff. Congestion counts toward
    the offset of the BAA that holds the constraint, even when resources in other EDAM BAAs cause it.
  type: Core
  systems: [Settlements]

- id: DAME-BRQ-09610
  area: settlements
  section: "5.8 Business Process: Manage Market Billing and Settlements"
  title: HASP reversal on day-ahead intertie schedules
  statement: >-
    In the CAISO BAA, the reversal rule of the hour-ahead scheduling process (HASP) applies to an intertie
    schedule on three conditions. It won energy, RCU or RCD day-ahead. The FMM then moved it up or down. It
    had no energy profile tag before HASP. The rule now works from IFM energy + RCU - RCD. It used to work
    from min(IFM energy, RUC schedule).
  type: Core
  systems: [Settlements, DAM, IFM, RUC, HASP, RTM]
