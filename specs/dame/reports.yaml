- id: DAME-BRQ-04132
  area: reports
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Demand curves received by the day-ahead market
  statement: >-
    At 10:00 the day-ahead market receives an IRU and an IRD demand curve for each EDAM BAA and each hour of
    its horizon. A curve is a list of quantity and price pairs. IRU quantities are positive and are sorted
    into ascending order. IRD quantities are negative and are sorted into descending order. On both curves the
    prices are positive and falling, as for flexible ramp. Version 1.4 dropped the ISO's internal display of
    the curves.
  type: Core
  systems: [DAM, Internal ISO System]

- id: DAME-BRQ-10140
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of capacity bids
  statement: >-
    On receipt, OASIS publishes each resource's hourly clean bids for IRU, IRD, RCU and RCD. It shows original
    and corrected data.
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10160
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of nodal capacity prices
  statement: >-
    On receipt, OASIS publishes hourly nodal prices, original and corrected. The IFM's IRU and IRD prices show
    total, capacity and congestion, with no loss component. They include the Apnodes of imbalance demand hubs
    and surplus zones. RUC's RCU and RCD prices show total, capacity, congestion and loss. Neither shows the
    split of congestion by BAA.
  type: Core
  systems: [OASIS, IFM, RUC]

- id: DAME-BRQ-10160A
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of capacity prices at scheduling points
  statement: >-
    On receipt, OASIS publishes hourly prices for each combination of scheduling point and tie, for import and
    for export, original and corrected. The IFM's IRU and IRD prices show total, capacity and congestion, with
    no loss component. They include the Apnodes of imbalance demand hubs and surplus zones. RUC's RCU and RCD
    prices show total, capacity, congestion and loss. Neither shows the split of congestion by BAA.
  type: Core
  systems: [OASIS, IFM, RUC]

- id: DAME-BRQ-10160AA
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of flexible ramp prices at scheduling points
  statement: >-
    On receipt, OASIS publishes 15-minute and 5-minute FRU and FRD prices for each combination of scheduling
    point and tie, for import and for export. It shows original and corrected data. The prices have no
    components and no split of congestion by BAA.
  type: Core
  systems: [OASIS, RTM]

- id: DAME-BRQ-10160B
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of nodal capacity prices in the mitigation passes
  statement: >-
    On receipt, OASIS publishes the mitigation passes' hourly nodal prices, original data only. IRU and IRD
    prices from IFM-MPM show total, capacity and congestion, with no loss component. They include the Apnodes
    of imbalance demand hubs and surplus zones. RCU and RCD prices from RUC-MPM show total, capacity,
    congestion and loss. Neither shows the split of congestion by BAA.
  type: Core
  systems: [OASIS, IFM-MPM, RUC-MPM]

- id: DAME-BRQ-10180
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of binding imbalance reserve results
  statement: >-
    On receipt, OASIS publishes the IFM's binding IRU and IRD capacity and shadow prices, per BAA group and
    hour. It shows original and corrected data.
  type: Core
  systems: [OASIS, IFM]

- id: DAME-BRQ-10180A
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of network constraints bound by imbalance reserves
  statement: >-
    On receipt, OASIS publishes, for each hour, the network constraints that bind in the IFM because of IRU or
    IRD, with their shadow prices. It shows original and corrected data.
  type: Core
  systems: [OASIS, IFM]

- id: DAME-BRQ-10180B
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of scheduling constraints bound by imbalance reserves
  statement: >-
    On receipt, OASIS publishes, for each hour, the scheduling constraints that bind in the IFM because of IRU
    or IRD, with their shadow prices. It shows original and corrected data.
  type: Core
  systems: [OASIS, IFM]

- id: DAME-BRQ-10200
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of nomogram and branch shadow prices
  statement: >-
    On receipt, OASIS publishes hourly shadow prices of nomograms and branches: for IRU and IRD from the IFM,
    and for RCU and RCD from RUC. It shows original and corrected data.
  type: Core
  systems: [OASIS, IFM, RUC]

- id: DAME-BRQ-10200A
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of intertie shadow prices
  statement: >-
    On receipt, OASIS publishes hourly shadow prices of interties: for IRU and IRD from the IFM, and for RCU
    and RCD from RUC. It shows original and corrected data.
  type: Core
  systems: [OASIS, IFM, RUC]

- id: DAME-BRQ-10200B
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of nomogram and branch shadow prices in the mitigation passes
  statement: >-
    On receipt, OASIS publishes hourly shadow prices of nomograms and branches: for IRU and IRD from IFM-MPM,
    and for RCU and RCD from RUC-MPM. It shows original data only.
  type: Core
  systems: [OASIS, IFM-MPM, RUC-MPM]

- id: DAME-BRQ-10200C
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of intertie shadow prices in the mitigation passes
  statement: >-
    On receipt, OASIS publishes hourly shadow prices of interties: for IRU and IRD from IFM-MPM, and for RCU
    and RCD from RUC-MPM. It shows original data only.
  type: Core
  systems: [OASIS, IFM-MPM, RUC-MPM]

- id: DAME-BRQ-10220
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of competitive nomograms and branches
  statement: >-
    On receipt, OASIS publishes the hourly competitive path results for nomograms and branches. They come from
    IFM-MPM for imbalance reserves and from RUC-MPM for reliability capacity. It shows original data only.
  type: Core
  systems: [OASIS, IFM-MPM, RUC-MPM]

- id: DAME-BRQ-10220A
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of competitive intertie constraints
  statement: >-
    On receipt, OASIS publishes the hourly competitive path results for intertie constraints. They come from
    IFM-MPM for imbalance reserves and from RUC-MPM for reliability capacity. It shows original data only.
  type: Core
  systems: [OASIS, IFM-MPM, RUC-MPM]
  limits:
    - Mitigation does not assess ITCs and ISLs, so each one that binds is published as competitive.

- id: DAME-BRQ-10240
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of total awards
  statement: >-
    On receipt, OASIS publishes each BAA's hourly total awards of IRU and IRD from the IFM, and of RCU and RCD
    from RUC. Proxy RCU awards are included. It shows original and corrected data.
  type: Core
  systems: [OASIS, IFM, RUC]

- id: DAME-BRQ-10260
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of imbalance reserve requirements
  statement: >-
    On receipt, OASIS publishes each BAA's hourly IRU and IRD requirements and surplus, with its imbalance
    demand hub Apnode. The requirements are those adjusted for the diversity benefit. It shows original and
    corrected data. D+1 is binding; D+2 and D+3 are advisory and appear separately each day. D+2 is due by
    18:00. The time for D+3 is given as "6+ pm".
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10260A
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of surplus by zone
  statement: >-
    On receipt, OASIS publishes the hourly IRU and IRD surplus of each surplus zone in each BAA, with the
    zone's Apnode. It shows original and corrected data. D+1 is binding; D+2 and D+3 are advisory and appear
    separately each day. D+2 is due by 18:00. The time for D+3 is given as "6+ pm".
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10280
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of requirement thresholds
  statement: >-
    On receipt, OASIS publishes each BAA's hourly thresholds on the IRU and IRD requirements for D+1. The data
    is never corrected.
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10300
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of requirement polynomials
  statement: >-
    On receipt, OASIS publishes each BAA's hourly input polynomials of the IRU and IRD requirements for D+1.
    The data is never corrected.
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10320
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of uncertainty histograms
  statement: >-
    On receipt, OASIS publishes each BAA's hourly uncertainty histograms behind the IRU and IRD requirements
    for D+1. The data is never corrected.
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10340
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of input forecasts
  statement: >-
    On receipt, OASIS publishes each BAA's hourly demand, wind and solar forecasts behind the IRU and IRD
    requirements for D+1. The data is never corrected.
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10360
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of demand curves
  statement: >-
    On receipt, OASIS publishes each BAA's hourly IRU and IRD demand curves for D+1. The data is never
    corrected.
  type: Core
  systems: [OASIS]

- id: DAME-BRQ-10400
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Public report of payments and no-pay
  statement: >-
    On receipt, OASIS publishes settlement amounts by resource and month, and by zone and day, original and
    corrected. Seven charge codes are listed. Two exist: day-ahead RUC availability (6800) and RUC no-pay
    (6824). Codes for the RCU payment and RCU no-pay may replace them. The other five are tentative and have
    no number yet: RCD no-pay, the IRU payment, IRU no-pay, the IRD payment and IRD no-pay.
  type: Core
  systems: [OASIS, Settlements]

- id: DAME-BRQ-10680
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of default availability bids
  statement: >-
    On receipt, CMRI reports each resource's daily DAB curves, as MW and price, for IRU, IRD, RCU and RCD.
  type: Core
  systems: [CMRI]

- id: DAME-BRQ-10700
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of mitigated bids
  statement: >-
    On receipt, CMRI reports each resource's hourly mitigated bids: IRU from IFM-MPM and RCU from RUC-MPM. It
    shows original and corrected data.
  type: Core
  systems: [CMRI, IFM-MPM, RUC-MPM]

- id: DAME-BRQ-10720
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of awards
  statement: >-
    On receipt, CMRI reports each resource's hourly awards, original and corrected. IRU and IRD show market
    and cleared MW. RCU and RCD show market, proxy and cleared MW. Market MW is the award on the submitted
    bid, after any mitigation. Proxy MW is the RCU award on an inserted or extended proxy bid. It should be
    zero for every other product, and for any resource that is not an export.
    Cleared MW = market MW + proxy MW; one resource may have both in an hour. None of the four products has
    self-scheduled MW. RCU awards replace RUC awards, which are retired.
  type: Core
  systems: [CMRI, IFM, RUC]

- id: DAME-BRQ-10730
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of reliability energy
  statement: >-
    CMRI goes on publishing reliability energy (REN), the RUC schedule. The existing Forecasted Generation
    report under Reliability Coordination is used unchanged.
  type: Existing
  systems: [CMRI]

- id: DAME-BRQ-10740
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of capacity prices
  statement: >-
    On receipt, CMRI reports each resource's hourly prices, original and corrected. The IFM's IRU and IRD
    prices show total, capacity and congestion, with no loss component. RUC's RCU and RCD prices show total,
    capacity, congestion and loss. Neither shows the split of congestion by BAA.
  type: Core
  systems: [CMRI, IFM, RUC]

- id: DAME-BRQ-10780
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of overlapping RA capacity
  statement: >-
    On receipt, CMRI reports each RA resource's 15-minute overlap of RA capacity with IRU, IRD, RCU and RCD.
    It also reports the lost opportunity cost of the IRU and IRD overlap. It shows original and corrected
    data. The resource's SC and its associated load-serving entities have access.
  type: Core
  systems: [CMRI]

- id: DAME-BRQ-10800
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of forecasted movement
  statement: >-
    On receipt, CMRI reports each resource's hourly forecasted movement, original and corrected. It is that of
    the day-ahead schedule in the CAISO and EDAM BAAs, and that of the base schedule in WEIM BAAs. The
    resource's SC has access.
  type: Core
  systems: [CMRI]

- id: DAME-BRQ-10810
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of virtual forecasted movement
  statement: >-
    On receipt, CMRI reports the day-ahead forecasted movement of virtual awards by node, SC and hour, for the
    CAISO and EDAM BAAs. It shows original and corrected data. Each node's SC has access.
  type: Core
  systems: [CMRI]

- id: DAME-BRQ-10880
  area: reports
  section: "5.9 Business Process: Manage Market Reporting"
  title: Participant report of deployment shift factors
  statement: >-
    On receipt, the Market Participant Portal publishes the IFM's hourly shift factors for the IRU and IRD
    deployment scenarios. Those of the imbalance demand hub are included.
  type: Core
  systems: [MPP, IFM]

- id: DAME-BRQ-11420
  area: reports
  section: "5.10 Business Process: Manage FERC Reporting"
  title: Market data for FERC
  statement: >-
    The system can send FERC the following automatically. (1) Daily: the deployment factors DIRU and DIRD. (2)
    Per resource: its eligibility flags for imbalance reserves and reliability capacity. (3) Per RA resource
    and month: its mapping to load-serving entities (LSEs), its RA showing, each LSE's generic showing and
    flexible showing over all categories, and each pair's true-up flag. (4) Per RA resource and day: its
    identification, and its generic and flexible RA capacity. (5) Per resource and day: DAB curves, as MW and
    price, for IRU, IRD, RCU and RCD. (6) Per resource and hour, for the four products: clean bids, final bids
    with mitigation flags, awards and prices. Also proxy RCU MW, which may stand beside an RCU award. Also
    forecasted movement, of the day-ahead schedule in the CAISO and EDAM BAAs and of the base schedule in EIM
    BAAs. RCU awards replace RUC awards from go-live. (7) Per RA resource and 15 minutes: the overlap of RA
    capacity with each product, and the lost opportunity cost for IRU and IRD. (8) Per node and hour: the four
    products' prices, with IRU and IRD also at hub and surplus zone Apnodes. (9) Per node, SC and hour:
    day-ahead virtual forecasted movement in the CAISO and EDAM BAAs. (10) Per network constraint and hour:
    those that bind because of IRU, IRD or RUC, with shadow prices. (11) Per network constraint and day:
    separate flags for activation in the IRU and the IRD deployment scenario. (12) Per BAA and hour, for D+1
    to D+3: the requirements adjusted for the diversity benefit, the surplus and the hub Apnode. (13) Per BAA
    and hour, for D+1: requirement thresholds, input polynomials, uncertainty histograms, forecasts and demand
    curves. (14) Per surplus zone and hour: IRU and IRD surplus and the zone's Apnode. (15) Per node, every 15
    and 5 minutes: FRU and FRD prices, with no components and no split by BAA. Resource and nodal prices of
    IRU and IRD show total, capacity and congestion. Those of RCU and RCD show loss as well. All four include
    the split of congestion by BAA. At scheduling points, the prices of all six products are given for import
    and for export.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-11440
  area: reports
  section: "5.10 Business Process: Manage FERC Reporting"
  title: Settlement data for FERC
  statement: >-
    The system can send FERC the settlement charge codes of IRU, IRD, RCU and RCD automatically. They cover
    payments, no-pay charges, cost allocations, bid cost recovery, grid management charges, and the ramp
    deviation between imbalance reserves and flexible ramp.
  type: Core
  systems: [Internal ISO System, Settlements]
