- id: EIBPR-MSIM-300
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Reporting of stressed hours
  statement: >-
    The CISO BAA operator enters the inputs to the net EDAM export constraint, with each hour's stressed
    status, reason code and comment. The day-ahead market runs and posts its results. OASIS publishes the
    confidence factor and reliability margin for all EDAM BAAs, CISO included, and the stressed status and
    reason code for CISO alone. Hours ending 17 to 21 are stressed. Hours ending 1 to 12 and 22 to 24 are not.
    Hours ending 13 to 16 are not listed, and are read as not stressed.
  type: Simulation
  systems: [DAM, IFM, SIBR, OASIS]

- id: EIBPR-MSIM-301
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Settlement of net import and export transfers
  statement: >-
    Four inputs for the CISO BAA's day-ahead transfer resources arrive through BAAOP or SIBR: (1) an energy
    self-schedule on part of an ETC or TOR right, from the holder's scheduling coordinator; (2) a partial
    Pathway 2 release of ETC or TOR rights, from the transmission owner; (3) generators' bids for energy, IRU,
    IRD, RCU and RCD, in CISO and the EDAM BAAs; (4) available transmission capacity (ITC), from the EDAM BAA
    entity. EDAM runs, and gives awards and prices for the transfers of each product. For each of the five
    products, CMRI publishes the schedules and awards of CISO scheduling coordinators' resources, OASIS
    publishes the prices at the transfer locations, and MRI-S publishes the hourly settlement of net import
    and export transfers. Imports and exports may fall in different hours. The ETC and TOR "perfect hedge" is
    granted where it applies.
  type: Simulation
  systems: [IFM, SIBR, BAAOP, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-302
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Distribution of transfer revenue from IFM and RUC
  statement: >-
    Generators in the CISO BAA and in an EDAM BAA that shares a transfer resource with it bid energy, IRU,
    IRD, RCU and RCD through SIBR. The CISO operator submits ITC limits. Before 09:00 Pacific time, ETC and
    TOR holders release Pathway 2 rights on CISO's transfer resources. CISO scheduling coordinators
    self-schedule energy on ETC and TOR rights over the same resources, and holders leave some of their rights
    unused. The ISO may alter schedules or bids so that net transfers flow both ways and are constrained. In
    at least one hour, transfer constraints bind for energy, IRU and IRD in the IFM, and for RCU and RCD in
    RUC. OASIS publishes each product's shadow prices at the constrained transfer resources. Each shadow price
    is split equally between the importing and the exporting BAA, one of which is CISO. MRI-S publishes
    statements of CISO's transfer revenue by trade hour and location. Pathway 2 transfers are paid under
    tariff section 33.18.2.2.2. On other energy transfers, ETC and TOR customers receive the fraction:
    scheduled rights / the location's total energy transfer schedule without Pathway 2. The rest goes to
    scheduling coordinators in the ratio of their measured demand to the BAA's, less balanced ETC and TOR
    measured demand.
  type: Simulation
  systems: [IFM, RUC, SIBR, BAAOP, OASIS, MRI-S]
  tariff: ["33.18.2.2.2"]

- id: EIBPR-MSIM-303
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Set-up for the RSE scenarios
  statement: >-
    This set-up holds on every trade date of scenarios 303A to 303F. The day-ahead market receives bids for
    energy, IRU, IRD and ancillary services, and energy transfer schedules, from CISO and the EDAM BAAs. It
    also receives day-ahead load forecasts and the upward and downward requirements of the resource
    sufficiency evaluation (RSE). The day-ahead RSE, the IFM and RUC run and publish their results. CMRI and
    OASIS publish the RSE results of CISO and the EDAM BAAs.
  type: Simulation
  systems: [DAM, IFM, RUC, SIBR, CMRI, OASIS, Settlements]

- id: EIBPR-MSIM-303A
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: CISO fails the upward RSE and pays
  statement: >-
    The CISO BAA fails the upward resource sufficiency evaluation (RSE) with a tier 3 deficiency in at least
    one on-peak hour. It also fails in at least one off-peak hour, and passes in at least one hour. On-peak is
    06:00 to 20:00, Monday to Saturday, except on holidays. All other hours are off-peak. At least one EDAM
    BAA passes upward all day, so any BAA with an upward failure is ineligible for that day's upward revenue.
    MRI-S posts statements for the CISO scheduling coordinators that have metered demand. For the failed
    hours, the on-peak and off-peak upward surcharges accumulate, and are shared pro rata to metered demand
    under the DA-RSE charge code. CISO distributes no upward surcharge revenue that day.
  type: Simulation
  systems: [IFM, SIBR, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-303B
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: CISO fails the downward RSE and pays
  statement: >-
    The CISO BAA fails the downward resource sufficiency evaluation (RSE) in at least one hour, and passes it
    in at least one. At least one EDAM BAA passes downward all day, so any BAA with a downward failure is
    ineligible for that day's downward revenue. MRI-S posts statements for the CISO scheduling coordinators
    that have metered demand. For the failed hours, the downward surcharges are shared pro rata to metered
    demand under the DA-RSE charge code. CISO distributes no downward surcharge revenue that day.
  type: Simulation
  systems: [IFM, SIBR, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-303C
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: CISO fails upward but is eligible by the hour
  statement: >-
    In the on-peak period and again in the off-peak period, the CISO BAA fails the upward resource sufficiency
    evaluation (RSE) in at least one hour and passes it in at least one. Every EDAM BAA also fails upward at
    some time that day, so eligibility for upward revenue is hourly for all. CISO's failed hours should differ
    from those of the other BAAs, so that eligible hours have revenue. MRI-S posts statements for the CISO
    scheduling coordinators that have metered demand. They share the on-peak and off-peak upward surcharges of
    the failed hours, and the on-peak and off-peak upward revenue of the passed hours, pro rata to metered
    demand. Both use the DA-RSE charge code.
  type: Simulation
  systems: [IFM, SIBR, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-303D
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: CISO fails downward but is eligible by the hour
  statement: >-
    The CISO BAA fails the downward resource sufficiency evaluation (RSE) in at least one hour, and passes it
    in at least one. Every EDAM BAA also fails downward at some time that day, so eligibility for downward
    revenue is hourly for all. CISO's failed hours should differ from those of the other BAAs, so that
    eligible hours have revenue. MRI-S posts statements for the CISO scheduling coordinators that have metered
    demand. They share the downward surcharges of the failed hours, and the downward revenue of the passed
    hours, pro rata to metered demand. Both use the DA-RSE charge code.
  type: Simulation
  systems: [IFM, SIBR, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-303E
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: CISO passes the RSE and receives revenue
  statement: >-
    The CISO BAA passes the resource sufficiency evaluation (RSE) in both directions in every hour. At least
    one EDAM BAA fails upward in one or more on-peak hours and one or more off-peak hours. At least one fails
    downward in one or more hours. Each hour's surcharge revenue goes to the eligible BAAs, CISO included,
    that passed that hour in that direction. MRI-S posts statements for the CISO scheduling coordinators that
    have metered demand. They share the on-peak upward, off-peak upward and downward revenue pro rata to
    metered demand, under the DA-RSE charge code.
  type: Simulation
  systems: [IFM, SIBR, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-303F
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Every BAA passes the RSE
  statement: >-
    CISO and every EDAM BAA pass the resource sufficiency evaluation (RSE) in both directions in every hour,
    on-peak and off-peak. No hour has surcharge revenue to distribute. MRI-S posts statements for the CISO
    scheduling coordinators that have metered demand. The DA-RSE charge code on them shows neither a surcharge
    nor revenue.
  type: Simulation
  systems: [IFM, SIBR, CMRI, OASIS, Settlements, MRI-S]

- id: EIBPR-MSIM-304A
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Publication of preliminary access charge data
  statement: >-
    Each EDAM entity's access charge rate for the simulation is posted publicly in the Settlements section of
    CAISO.com. The attestation form is posted there too, before go-live. Each EDAM BAA, CISO included,
    receives its rate for export transfers to the other BAAs. Each EDAM transmission service provider and each
    CISO participating transmission owner (PTO) privately receives its Components 1 to 3 and its true-up.
    Those figures drive the access charges, the access revenues and, in CISO only, the distribution to PTOs.
    The data is preliminary, because Component 1 needs the complete historical period, but the calculation is
    the one used in production. CAISO.com shows each BAA's rate and requirement, by component and true-up. Its
    Settlements section shows the breakdown by PTO.
  type: Simulation
  systems: [CAISO.com, CIDI]

- id: EIBPR-MSIM-304B
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Set-up for the access charge scenario
  statement: >-
    This set-up holds on every trade date of scenario 304C. From CISO and the EDAM BAAs, the day-ahead market
    receives bids for energy, IRU, IRD and ancillary services, demand bids, and energy transfer schedules. It
    also receives day-ahead load forecasts and the upward and downward requirements of the resource
    sufficiency evaluation.
  type: Simulation
  systems: [DAM, IFM, SIBR, CMRI, OASIS, Settlements]

- id: EIBPR-MSIM-304C
  area: simulation
  section: "4.5 Business Process: Market/Business Simulation"
  title: Allocation of access charges and revenue
  statement: >-
    MRI-S publishes a statement for the simulated trade date with these items. (1) Each EDAM BAA's access
    charge, from its gross load and its rate. CISO's load-serving scheduling coordinators share CISO's charge
    in proportion to their gross load. (2) Each EDAM BAA's access revenue. The document bases its
    sub-allocation on each transmission provider's share of the transmission revenue requirement, in a
    sentence that is garbled. (3) The distribution of CISO's revenue to each participating transmission owner
    (PTO), based on its EDAM recoverable revenue requirement. Bill determinants break it down into Components
    1 to 3 and the prior year's true-up. (4) Each PTO's actual monthly excess wheel-through revenue, which
    counts toward the following year. (5) Each PTO's monthly revenue shortfall or surplus, which feeds the
    following year's true-up.
  type: Simulation
  systems: [IFM, Settlements, MRI-S]
