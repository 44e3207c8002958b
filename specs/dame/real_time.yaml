- id: DAME-BRQ-06010
  area: real-time
  section: "5.6 Business Process: Manage RTM"
  title: Real-time must-offer obligation for day-ahead capacity awards
  statement: >-
    In each hour that a resource holds IRU, IRD, RCU or RCD, it must offer the whole awarded range as economic
    energy bids in real time. If it does not, bids at its default energy bid (DEB) are inserted for that whole
    range. A resource may hold RCU on a day-ahead bid to export out of the EDAM area. It must then give a
    decremental real-time energy bid, so that the fifteen-minute market can reduce the export.
  type: Core
  systems: [SIBR, RTM]

- id: DAME-BRQ-06020
  area: real-time
  section: "5.6 Business Process: Manage RTM"
  title: Real-time must-offer obligation of RA stays
  statement: >-
    Resource adequacy capacity in the CAISO BAA keeps its obligation to offer in real time.
  type: Core
  systems: [SIBR, RTM]

- id: DAME-BRQ-06060
  area: real-time
  section: "5.6 Business Process: Manage RTM"
  title: IFM configuration is the reference for minimum load cost
  statement: >-
    The real-time market measures a multi-stage generator's minimum load cost from the configuration of its
    IFM schedule. The RUC configuration is not the reference: RUC's departure from the IFM schedule is RCU or
    RCD.
  type: Core
  systems: [RTM, IFM, RUC]

- id: DAME-BRQ-06070
  area: real-time
  section: "5.6 Business Process: Manage RTM"
  title: Critical constraints of the flexible ramp scenarios
  statement: >-
    The critical constraints of the FRU and FRD deployment scenarios are found by adding on the linear
    flexible ramp flows that the unit commitment gives.
  type: Core
  systems: [RTM]

- id: DAME-BRQ-06100
  area: real-time
  section: "5.6 Business Process: Manage RTM"
  title: Nodal flexible ramp prices at scheduling points, by direction
  statement: >-
    The real-time market calculates and broadcasts FRU and FRD prices for each scheduling point and tie
    (SP-Tie), by direction. For FRU, the import price is nodal FRU price + import shadow prices and the export
    price is nodal FRU price - export shadow prices. For FRD, the import price is
    nodal FRD price - export shadow prices and the export price is nodal FRD price + import shadow prices. The
    shadow prices are those of the intertie scheduling limits or intertie constraints at that location, in the
    direction named.
  type: Core
  systems: [RTM]

- id: DAME-BRQ-06120
  area: real-time
  section: "5.6 Business Process: Manage RTM"
  title: Resource flexible ramp prices at scheduling points
  statement: >-
    A resource's real-time FRU and FRD prices at an SP-Tie include the shadow prices of intertie constraints
    and intertie scheduling limits. The only term that the requirement spells out is the scheduling point's
    nodal FRU price.
  type: Existing
  systems: [RTM]
