- id: EIBPR-BRQ-011
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Transfer mapping in settlements
  statement: >-
    For each export and import pair of transfers shared with the CISO BAA, Settlements receives and keeps the
    Master File's mapping: the transfer resource ID and the SCIDs of the exporting and importing BAAs. It uses
    them to pass transfer charges and payments to CISO and the other EDAM BAAs. The mapping is crossed: an
    exporting transfer resource maps to the importing BAA's SCID, and an importing one to the exporting BAA's.
  type: Core
  systems: [Settlements, Master File]
  tariff: ["11.2.7", "11.5.11", "11.35.1.1.1", "11.35.1.1.2", "11.35.1.2.1", "11.35.1.2.2", "33.11.3.1",
           "33.11.3.2", "33.11.3.3"]

- id: EIBPR-BRQ-012A
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Financial settlement of EDAM transfers
  statement: >-
    EDAM transfers of energy, IRU, IRD, RCU and RCD are settled financially. The settlement covers both the
    net EDAM import or export (printed "export or export") and the load associated with it. Any difference
    between those two goes into the calculation of the imbalance energy offset and of transfer revenue.
  type: Existing
  systems: [Settlements]
  tariff: ["11.2.7", "11.35.1.1.1", "11.35.1.1.2", "33.11.3.1", "33.11.3.2", "33.11.3.3"]

- id: EIBPR-BRQ-012B
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Settlement of energy transfers
  statement: >-
    For a transfer resource of the CISO BAA that has a net EDAM import or export, energy settles at schedule *
    locational marginal price. Energy schedules with ETC or TOR rights settle under tariff section
    33.18.2.2.1. The settlement also covers energy schedules without an ETC or TOR self-schedule, including
    those on transmission released under Pathway 2. A difference at the transfer location that comes from the
    marginal energy cost settles as transfer revenue. The tariff's "perfect hedge" for ETC and TOR is
    unchanged.
  type: Core
  systems: [Settlements]
  tariff: ["11.2.7", "11.35.1.1.1", "11.35.1.1.2", "33.11.1.1.1", "33.11.3.1", "33.18.2.2.1"]

- id: EIBPR-BRQ-012C
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Allocation of energy transfer amounts
  statement: >-
    For a transfer resource of the CISO BAA that has a net EDAM import or export, the settlement is schedule *
    locational marginal price. It is non-binding (advisory). The amount is allocated to scheduling
    coordinators. Each scheduling coordinator's share is its metered demand / the CISO BAA's metered demand,
    leaving out balanced ETC and TOR metered demand.
  type: Core
  systems: [Settlements]
  tariff: ["11.2.7", "11.35.1.1.2"]

- id: EIBPR-BRQ-012D
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Settlement of imbalance reserve transfers
  statement: >-
    For a transfer resource of the CISO BAA that has a net EDAM import or export, imbalance reserve up or down
    from the IFM settles at schedule * that product's locational marginal price. A difference at the transfer
    location that comes from the imbalance reserve components (IRUC, IRDC) settles as transfer revenue.
  type: Core
  systems: [Settlements, IFM]
  tariff: ["11.2.7", "11.35.1.1.1", "33.11.1.1.2", "33.11.3.2"]

- id: EIBPR-BRQ-012E
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Allocation of imbalance reserve transfer amounts
  statement: >-
    For a transfer resource of the CISO BAA that has a net EDAM import or export of imbalance reserve, the
    financial settlement is schedule * locational marginal price. The amount is allocated to scheduling
    coordinators. Each scheduling coordinator's share is its metered demand / the CISO BAA's metered demand,
    leaving out balanced ETC and TOR metered demand.
  type: Core
  systems: [Settlements]
  tariff: ["11.2.7", "11.5.11", "11.35.1.1.2", "11.35.1.2.2", "33.18.2.2.1"]

- id: EIBPR-BRQ-012F
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Settlement of reliability capacity transfers
  statement: >-
    For a transfer resource of the CISO BAA that has a net EDAM import or export, reliability capacity up and
    down from RUC settles at schedule * that product's locational marginal price. The settlement is
    non-binding (advisory). A difference at the transfer location that comes from RCU or RCD settles as
    transfer revenue.
  type: Core
  systems: [Settlements, RUC]
  tariff: ["11.2.7", "11.35.1.1.1", "33.11.1.1.3", "33.11.3.3"]

- id: EIBPR-BRQ-012G
  area: settlements
  section: "4.2.1 Transfer Resource Settlement"
  title: Allocation of reliability capacity transfer amounts
  statement: >-
    For a transfer resource of the CISO BAA that has a net EDAM import or export of reliability capacity, the
    financial settlement is schedule * locational marginal price. The amount is allocated to scheduling
    coordinators. Each scheduling coordinator's share is its metered demand / the CISO BAA's metered demand,
    leaving out balanced ETC and TOR metered demand.
  type: Core
  systems: [Settlements]
  tariff: ["11.2.7", "11.35.1.1.2", "33.11.3.3"]

- id: EIBPR-BRQ-124A
  area: settlements
  section: "4.2.2 Transfer Revenue Distribution"
  title: Distribution of energy transfer revenue
  statement: >-
    Energy transfer revenue is distributed by trade hour and EDAM transfer location. Net revenue on a Pathway
    2 transfer goes straight to the scheduling coordinator of the rights holder who released the capacity,
    under tariff section 33.18.2.2.2. Capacity is Pathway 2 if its transfer resource has a contract reference
    number (CRN) and is released before 09:00 on the day that the market closes. On other transfers, the CISO
    BAA's portion of the net revenue is shared in two steps. First, each ETC or TOR customer receives the
    fraction: its scheduled rights at the location / the location's total energy transfer schedule without
    Pathway 2. Then the rest goes to scheduling coordinators in the ratio of their measured demand to the CISO
    BAA's, leaving out balanced ETC and TOR measured demand. All types of transfer revenue share one charge
    code.
  type: Core
  systems: [Settlements]
  tariff: ["11.35.2.1.1", "11.35.2.1.2", "11.35.2.2.1", "11.35.2.2.2", "27.14.1", "33.18.2.2.2"]

- id: EIBPR-BRQ-124B
  area: settlements
  section: "4.2.2 Transfer Revenue Distribution"
  title: Distribution of imbalance reserve transfer revenue
  statement: >-
    Transfer revenue from imbalance reserve up and down is distributed by trade hour and EDAM transfer
    location. Net revenue on a Pathway 2 transfer goes straight to the scheduling coordinator of the rights
    holder who released the capacity, under tariff section 33.18.2.2.2. Capacity is Pathway 2 if its transfer
    resource has a contract reference number (CRN) and is released before 09:00 on the day that the market
    closes. On other transfers, the CISO BAA's portion of the net revenue goes to scheduling coordinators in
    the ratio of their measured demand to the CISO BAA's, leaving out balanced ETC and TOR measured demand.
    The settlement applies to the existing day-ahead charge code for the marginal loss credit. All types of
    transfer revenue share one charge code.
  type: Core
  systems: [Settlements]
  tariff: ["11.35.2.1", "11.35.2.1.1", "11.35.2.1.2", "11.35.2.2.1", "11.35.2.2.2", "33.18.2.2.2"]

- id: EIBPR-BRQ-124C
  area: settlements
  section: "4.2.2 Transfer Revenue Distribution"
  title: Distribution of reliability capacity transfer revenue
  statement: >-
    Transfer revenue from reliability capacity up and down is distributed by trade hour and EDAM transfer
    location. Net revenue on a Pathway 2 transfer goes straight to the scheduling coordinator of the rights
    holder who released the capacity, under tariff section 33.18.2.2.2. Capacity is Pathway 2 if its transfer
    resource has a contract reference number (CRN) and is released before 09:00 on the day that the market
    closes. On other transfers, the CISO BAA's portion of the net revenue goes to scheduling coordinators in
    the ratio of their measured demand to the CISO BAA's, leaving out balanced ETC and TOR measured demand.
    The settlement applies to the existing day-ahead charge code for the marginal loss credit. All types of
    transfer revenue share one charge code.
  type: Core
  systems: [Settlements]
  tariff: ["11.35.2.1.1", "11.35.2.1.2", "11.35.2.2.1", "11.35.2.2.2", "27.14.1", "33.18.2.2.2"]

- id: EIBPR-BRQ-125
  area: settlements
  section: "4.2.2 Transfer Revenue Distribution"
  title: Allocation of EDAM congestion revenue
  statement: >-
    In any interval, the CISO BAA may be given EDAM congestion revenue or a congestion surcharge under tariff
    section 33.11.1.2. CAISO allocates that amount under tariff section 11.2.4.
  type: Core
  systems: [Settlements]
  tariff: ["11.2.4", "11.35.2.3", "33.11.1.2"]

- id: EIBPR-BRQ-140
  area: settlements
  section: "4.3 Business Process: RSE Failure Surcharge and Revenue Settlement"
  title: Method for sharing RSE failure amounts
  statement: >-
    The CISO BAA assesses and allocates amounts for failure of the resource sufficiency evaluation (RSE) under
    the EDAM market rules. Within the BAA, scheduling coordinators share them pro rata to metered demand. The
    method applies from the start of EDAM.
  type: Core
  systems: [Settlements]
  tariff: ["11.35.3"]

- id: EIBPR-BRQ-141
  area: settlements
  section: "4.3 Business Process: RSE Failure Surcharge and Revenue Settlement"
  title: RSE failure surcharges
  statement: >-
    The CISO BAA is charged for each IFM trade hour in which it fails the resource sufficiency evaluation
    (RSE). Three surcharges are assessed separately: for an on-peak upward failure, for an off-peak upward
    failure, and for a downward failure.
  type: Existing
  systems: [Settlements, IFM]
  tariff: ["11.35.3", "27.14.2.1"]

- id: EIBPR-BRQ-143
  area: settlements
  section: "4.3 Business Process: RSE Failure Surcharge and Revenue Settlement"
  title: Allocation of RSE failure surcharges
  statement: >-
    In each IFM trade hour, scheduling coordinators share the CISO BAA's surcharges for failing the resource
    sufficiency evaluation (RSE). Each one's share is its metered demand / the BAA's total metered demand, in
    MW. The amounts settle in the existing charge code for RSE surcharge allocation.
  type: Core
  systems: [Settlements, IFM]
  tariff: ["11.35.3"]

- id: EIBPR-BRQ-144
  area: settlements
  section: "4.3 Business Process: RSE Failure Surcharge and Revenue Settlement"
  title: Eligibility for RSE surcharge revenue
  statement: >-
    The CISO BAA receives surcharge revenue, separately for each surcharge type, if it passes the resource
    sufficiency evaluation (RSE) and its net EDAM transfers help to cure a deficient BAA. Passing every hour
    of the trade day makes it eligible. One upward failure in the day forfeits that day's upward revenue, and
    one downward failure forfeits that day's downward revenue. If no EDAM BAA, CISO included, passes every
    hour in a direction, eligibility for that direction's surcharge types is decided hour by hour.
  type: Existing
  systems: [Settlements]
  tariff: ["33.11.2.1.1", "33.11.2.2.2", "33.11.2.2.3", "33.11.2.3"]

- id: EIBPR-BRQ-145
  area: settlements
  section: "4.3 Business Process: RSE Failure Surcharge and Revenue Settlement"
  title: Distribution of RSE surcharge revenue
  statement: >-
    In each IFM trade hour, scheduling coordinators share the revenue that the CISO BAA receives from resource
    sufficiency evaluation (RSE) failure surcharges. Each one's share is its metered demand / the BAA's total
    metered demand, in MW. The amounts settle in the existing charge code for RSE revenue allocation.
  type: Core
  systems: [Settlements, IFM]
  tariff: ["11.35.3"]

- id: EIBPR-BRQ-160
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Steps of the Component 1 calculation
  statement: >-
    Whenever a BAA joins or leaves EDAM, the CISO BAA recalculates Component 1, the historical part of its
    EDAM recoverable revenue requirement. It reflects the change in recoverable wheeling access charge (WAC)
    revenue at interties whose day-ahead and real-time transmission rights become EDAM transfer locations, in
    whole or in part. The steps are: (1) take each affected intertie's three-year average WAC amount;
    (2) multiply it by exports to EDAM BAAs / all CISO BAA exports; (3) share the result among the
    participating transmission owners (PTOs) by their entitlements at that intertie; (4) if several locations
    are assessed together, add up each PTO's amounts over all of them; (5) treat that amount as the PTO's
    incremental Component 1; (6) add it to any Component 1 that the PTO already has, to give its new fixed
    requirement.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2.1", "33.26.1", "33.26.2.1"]

- id: EIBPR-BRQ-161
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Three-year average WAC revenue
  statement: >-
    The CISO BAA finds the average annual wheeling access charge (WAC) revenue of each intertie on its grid
    whose day-ahead and real-time transmission rights will become an EDAM transfer location at its scheduling
    point. The average covers the three years before the new BAA enters EDAM.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2.1", "33.26.1", "33.26.2.1", "33.26.2.1.1"]

- id: EIBPR-BRQ-162
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Component 1 at one location
  statement: >-
    Where an intertie converts fully to EDAM, its Component 1 is the whole of its three-year average annual
    wheeling access charge (WAC) revenue. Where it converts in part, Component 1 = that average * the
    intertie's exports that sink in the new EDAM BAAs / the intertie's total annual exports from the CISO BAA.
    ETCs and TORs are left out of the revenue in the first case, and out of both export figures in the second.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2.1", "33.26.1", "33.26.2.1", "33.26.2.1.1"]

- id: EIBPR-BRQ-163
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: A PTO's share of Component 1 at a location
  statement: >-
    An intertie's EDAM recoverable revenue goes to the participating transmission owners (PTOs) that own it or
    hold entitlements there. A sole holder receives all of it. Several holders share it in proportion to their
    ownership and entitlements.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.1.1", "33.26.1", "33.26.2.1.1"]

- id: EIBPR-BRQ-164
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Incremental and total Component 1 of a PTO
  statement: >-
    The incremental Component 1 of a participating transmission owner (PTO) is the sum of its amounts at all
    new transfer locations. As a separate figure, its new total Component 1 = its earlier Component 1 + that
    increment. PTOs must attest to both projected figures.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.1.1", "33.26.1", "33.26.2.1.1"]

- id: EIBPR-BRQ-165
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Incremental and total Component 1 of the BAA
  statement: >-
    The CISO BAA's incremental Component 1 is the sum of the increments of all its participating transmission
    owners (PTOs). As a separate figure, the BAA's new total Component 1 = its earlier total + that increment.
    The PTOs attest to all the values.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.1.2", "33.26.1", "33.26.2.1.1"]

- id: EIBPR-BRQ-166
  area: settlements
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Cap on Component 1
  statement: >-
    As in every EDAM BAA, the total Component 1 is capped: Component 1 <= projected annual wheeling access
    charge (WAC) revenue at the interties of CAISO's grid * annual exports that sink in EDAM BAAs / all annual
    exports of the CISO BAA. Both export figures leave out ETCs and TORs. The cap limits Component 1 alone,
    stays constant over time, and is specific to the CISO BAA. In Appendix A.1, a reduction is shared among
    locations and transmission owners in proportion to their uncapped amounts.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.1.2"]

- id: EIBPR-BRQ-182
  area: settlements
  section: "4.4.2 New Transmission EDAM Recoverable Revenue Component Calculation"
  title: Component 2 for an expiring contract
  statement: >-
    When a transmission rights contract from before EDAM expires, its participating transmission owner (PTO)
    assesses it for revenue recovery. A contract that expired before EDAM go-live, within the three historical
    years, is already in Component 1 and earns no Component 2. One that expires after go-live applies from
    EDAM year 2 onward. For each such contract, Component 2 = its latest annual revenue at the location * the
    PTO's total Component 1 / the PTO's total transmission revenue requirement. Component 1 is taken after any
    reduction under the cap.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2"]

- id: EIBPR-BRQ-183
  area: settlements
  section: "4.4.2 New Transmission EDAM Recoverable Revenue Component Calculation"
  title: Proxy baseline ratio
  statement: >-
    An upgrade has no three-year history from which to average its recoverable revenue. A proxy baseline ratio
    is therefore calculated for all locations in the CISO BAA: ratio = the BAA's annual wheeling access charge
    revenue / the BAA's total transmission revenue requirement.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.2.2"]

- id: EIBPR-BRQ-184
  area: settlements
  section: "4.4.2 New Transmission EDAM Recoverable Revenue Component Calculation"
  title: Component 2 for an upgrade
  statement: >-
    For each upgrade that raises transfer capability between the CISO BAA and the EDAM area, Component 2 = the
    upgrade's transmission revenue requirement, as its owner provides it, * the proxy baseline ratio. A
    location that existed before EDAM go-live uses its own ratio. Any other uses the ratio of the whole BAA.
    Every upgrade is tested for eligibility under tariff section 33.26.2.2.2.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "33.26.2.2.2"]

- id: EIBPR-BRQ-185
  area: settlements
  section: "4.4.2 New Transmission EDAM Recoverable Revenue Component Calculation"
  title: Accumulation of Component 2
  statement: >-
    Increments from expiring contracts and from upgrades are added to the earlier Component 2. The new total
    stays fixed indefinitely, until another upgrade or expiry. In EDAM year 1, every participating
    transmission owner's projected Component 2 is zero, because the year before had nothing to recover. From
    year 2, Component 2 amounts apply to the following year, and a true-up covers the revenue not collected in
    the meantime.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.2.1", "26.2.2.2.2"]

- id: EIBPR-BRQ-190
  area: settlements
  section: "4.4.3 Excess Wheel-Through EDAM Recoverable Revenue Component Calculation"
  title: Excess wheel-through volume
  statement: >-
    For each day-ahead trade hour, Settlements takes the CISO BAA's total export and import transfers, and
    calculates wheel-through = min(exports, imports) and excess = max(0, wheel-through - max(0, exports -
    imports)). Transfers self-scheduled on exercised ETC or TOR rights are left out. Hours are not netted
    against each other. Their absolute values add up to a monthly excess for Component 3.
  type: Existing
  systems: [Settlements, DAM]
  tariff: ["26.2.2", "26.2.2.3"]

- id: EIBPR-BRQ-192
  area: settlements
  section: "4.4.3 Excess Wheel-Through EDAM Recoverable Revenue Component Calculation"
  title: Monthly Component 3 of the BAA
  statement: >-
    Each month, Settlements calculates the CISO BAA's Component 3 = the month's excess wheel-through volume *
    the current wheeling access charge rate.
  type: Existing
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.3"]

- id: EIBPR-BRQ-193
  area: settlements
  section: "4.4.3 Excess Wheel-Through EDAM Recoverable Revenue Component Calculation"
  title: A PTO's share of Component 3
  statement: >-
    Each month, a participating transmission owner (PTO) receives a share set by its transmission revenue
    requirement (TRR): PTO's Component 3 = the CISO BAA's monthly Component 3 * the PTO's TRR / the BAA's
    total TRR.
  type: Core
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.3"]

- id: EIBPR-BRQ-194
  area: settlements
  section: "4.4.3 Excess Wheel-Through EDAM Recoverable Revenue Component Calculation"
  title: Monthly reporting of Component 3
  statement: >-
    Through the settlements systems, the CISO BAA gives each participating transmission owner its monthly
    Component 3 volume and revenue. The figures go into that month's bill determinant file. They are also a
    reference for next year's assessment of the Component 3 requirement.
  type: Core
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.3", "33.26.1.2"]

- id: EIBPR-BRQ-195
  area: settlements
  section: "4.4.3 Excess Wheel-Through EDAM Recoverable Revenue Component Calculation"
  title: Projected annual Component 3
  statement: >-
    When the settlement year ends, each participating transmission owner (PTO) adds up its monthly excess
    wheel-through revenue. The sum is its projected Component 3 for the next year. Before that amount applies,
    the PTO must file it with FERC, obtain approval, and then attest in full under EIBPR-BRQ-216. In the CISO
    BAA's first EDAM year the projection is $0, because the year before had no such transfers.
  type: Core
  systems: [CIDI]
  tariff: ["26.2.2", "26.2.2.3", "33.26.1.2"]

- id: EIBPR-BRQ-200
  area: settlements
  section: "4.4.4 True-Up EDAM Recoverable Revenue Component Calculation"
  title: Revenue shortfall or surplus
  statement: >-
    Each month, the CISO BAA compares the revenue actually collected with the projected EDAM recoverable
    revenue requirement, for itself and for each participating transmission owner. The comparison is with the
    total requirement, as the title and Appendix A.4 have it; the body names Component 3. In Appendix A.4,
    true-up = projected - actual. A surplus is a debit that lowers next year's EDAM access charges. A
    shortfall is a credit that raises them.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.3", "33.26.1.2", "33.26.2.1.1"]

- id: EIBPR-BRQ-201
  area: settlements
  section: "4.4.4 True-Up EDAM Recoverable Revenue Component Calculation"
  title: Monthly reporting of the true-up
  statement: >-
    The CISO BAA calculates each participating transmission owner's true-up surplus or shortfall every month.
    The figure goes into that month's bill determinant file. It is also a reference for next year's assessment
    of the access charge's Component 3 requirement.
  type: Core
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.3", "33.26.1.2"]

- id: EIBPR-BRQ-202
  area: settlements
  section: "4.4.4 True-Up EDAM Recoverable Revenue Component Calculation"
  title: Projected annual true-up
  statement: >-
    When the settlement year ends, each participating transmission owner adds up its monthly shortfalls and
    surpluses. The sum is its projected true-up for the next year. Before that amount applies, the CISO BAA
    must file the new requirements with FERC, obtain approval, and then attest in full, true-up included,
    under EIBPR-BRQ-216. In the CISO BAA's first EDAM year the true-up is $0, because the year before had no
    access charge revenue.
  type: Core
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.3", "33.26.1.2"]

- id: EIBPR-BRQ-219
  area: settlements
  section: "4.4.5 Participating Transmission Owner Calculation and Attestation of EDAM Recoverable Revenue
    Requirements"
  title: EDAM access charge rates
  statement: >-
    CAISO derives each EDAM BAA's access charge rate from the attestations of the participating transmission
    owners and of the other EDAM BAAs. First, the CISO BAA's requirement is spread over the others: a BAA's
    allocation = CISO's total recoverable revenue requirement * that BAA's gross load / (gross load of the
    EDAM area - CISO's gross load). Next, each BAA's allocations from all other EDAM BAAs are added up. Last,
    its rate in $/MWh = that sum / its own annual gross load. The rate is assessed on the BAA for serving its
    gross load.
  type: Existing
  systems: [Settlements]
  tariff: ["26.2.1.1", "26.2.1.2", "33.26.1"]

- id: EIBPR-BRQ-257
  area: settlements
  section: "4.4.6 EDAM Access Charge Assessment and Settlement"
  title: The CISO BAA's share of collected revenue
  statement: >-
    Each month, Settlements pays the CISO BAA its share of the EDAM recoverable revenue collected. The share
    is the CISO BAA's recoverable revenue requirement / the sum of the EDAM BAAs' requirements. The document
    sums over "all other" BAAs. Gridlex reads this as all BAAs, so that the shares add up to one.
  type: Existing
  systems: [Settlements]
  tariff: ["33.26.1"]
