- id: EIM20-BRQ-001
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Default filters of the RTD one-line displays
  statement: >-
    BAAOP's SVG one-line displays for RTD get corrected filter defaults. The Trade Date and Time Interval
    drop-downs start at the one interval that is available. The Data Horizon filter starts at "Interval", not
    at "Full".
  type: Existing
  systems: [BAAOP, RTD]

- id: EIM20-BRQ-006
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: No ellipsis on one-line displays
  statement: >-
    The SVG one-line displays for RTD and RTPD no longer show an ellipsis in their upper left corner. It is
    either removed or hidden from the user.
  type: Existing
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-008
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: No placeholder beside circuit breakers
  statement: >-
    The SVG one-line displays for RTD and RTPD no longer show "XX" beside circuit breakers. These values are
    either removed or hidden from the user.
  type: Existing
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-010
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Generator output on one-line displays
  statement: >-
    The SVG one-line displays for RTD and RTPD always show a generator's MW output next to its symbol.
  type: Existing
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-015
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Remaining ramp capacity in RTD
  statement: >-
    The Dispatch Instruction Review table of the RTD Dispatch Control display gains two columns of remaining
    ramp capacity. They cover every resource of the EIM entity that is viewing.
    Up = min(5-minute ramp, upper economic limit - current dispatch).
    Down = min(5-minute ramp, current dispatch - lower economic limit). A separate row under the table totals
    each column over all resources.
  type: Core
  systems: [BAAOP, RTD]

- id: EIM20-BRQ-018
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Remaining ramp capacity in RTPD
  statement: >-
    The Dispatch Instruction Review table of the RTPD Dispatch Control display gains two columns of remaining
    ramp capacity. They cover every resource of the EIM entity that is viewing.
    Up = min(15-minute ramp, upper economic limit - current dispatch).
    Down = min(15-minute ramp, current dispatch - lower economic limit). A separate row under the table totals
    each column over all resources.
  type: Core
  systems: [BAAOP, RTPD]

- id: EIM20-BRQ-020
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Scope of remaining ramp capacity
  statement: >-
    Four rules govern remaining ramp capacity on the RTD and RTPD Dispatch Control displays. (1) A multi-stage
    generator is shown as one plant, but only its current configuration counts; projected transitions are
    ignored. (2) The figure allows for limits such as outage derates, rerates and exceptional dispatches.
    (3) An EIM entity's user sees the up and down figures of its own BAA only. (4) The ISO's real-time market
    operator can see them for any selection of BAAs, or for all.
  type: Core
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-025
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Display of bid range capacity requirements
  statement: >-
    The Bid Range Capacity Test display goes on showing each active BAA's upward and downward capacity
    requirement for every operating hour.
    Upward = demand forecast + NSI + additional upward capacity - generation.
    Downward = generation - demand forecast - NSI + additional downward capacity. The demand forecast is the
    fifteen-minute one, NSI is net scheduled interchange, and the additional capacities come from the
    histogram. The hour shows the value of its most insufficient fifteen-minute interval.
  type: Existing
  systems: [BAAOP]

- id: EIM20-BRQ-050
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Visibility of ETSR locks
  statement: >-
    An EIM operator can see ETSR locks and the reasons for them, both for its own BAA and for the BAAs
    adjacent to it.
  type: Core
  systems: [BAAOP]

- id: EIM20-BRQ-060
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: ETSR displays and their deltas
  statement: >-
    EIM and ISO operators have one "ETSR Details" display for RTD and another for RTPD. An EIM user sees only
    its own BAA's ETSRs. The Dispatch Control displays of both markets list dynamic, static and base ETSRs,
    and gain two columns in MW. Each is a change in dispatch operating target (DOT): the current run's current
    interval against the previous run's previous interval. Delta sums that change over all three ETSR types.
    Threshold Delta sums it over the dynamic ETSRs to which the threshold limit applies, and is null where
    that does not apply.
  type: Core
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-070
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Separate ETSR detail displays
  statement: >-
    EIM and ISO operators can view an "ETSR Detail" display for RTD and a separate one for RTPD.
  type: Core
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-080
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Supplemental DOT of a VER
  statement: >-
    The RTD and RTPD Dispatch Control displays also show each VER's supplemental dispatch operating target
    (DOT). Supplemental DOT = DOT - VER forecast, for the binding interval. An EIM operator sees it only for
    VERs in its own BAA. An ISO operator sees it for VERs in every EIM BAA.
  type: Core
  systems: [BAAOP, RTPD, RTD]

- id: EIM20-BRQ-090
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Resource congestion display
  statement: >-
    An EIM operator can view congestion by resource for its own BAAs. A row names the BAA, the end of the
    interval and the resource ID, with the resource's congestion LMP and its status (such as online). It gives
    the constraint's name and type. The types are flowgate, intertie, HVDC, nodal group, rate of change, EIM
    transfer, EIM total flow (ETF) and EIM incremental flow (EIF). A flowgate also has its network
    applications (NA) case. The row ends with the shadow price, the constraint coefficient where there is one,
    the shift factor and the resulting component of the congestion LMP.
  type: Core
  systems: [BAAOP]
  limits:
    - The market has no ETF, EIF or rate-of-change constraint. Those types are only labels that a case gives a nomogram.

- id: EIM20-BRQ-100
  area: reports
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Shift factor display
  statement: >-
    An EIM operator can view shift factors for its own BAAs. A row gives the interval's start and end, the
    name of the network element, the BAA, the resource's ID and type, the network applications (NA) case ID
    and the resource's shift factor.
  type: Core
  systems: [BAAOP]

- id: EIM20-BRQ-205
  area: reports
  section: "6.1.3 Business Requirements: Base Schedule Aggregation Portal (BSAP) Enhancements"
  title: Manual dispatch in the balance viewers
  statement: >-
    The Resource Bal Viewer and the BAA Bal Viewer are processed and updated at once. Both gain the fields Max
    Goto, Min Goto and Fixed Goto. Each field holds the operating hour's most restrictive manual dispatch of
    that type, which is the one with the largest absolute deviation. An instruction counts only if it arrived
    before T-40 and covers at least 30 minutes of the hour. Base deviations in both viewers now include manual
    dispatch as well as outages. A new column shows
    available base schedule = base schedule + signed deviation. The BAA viewer totals the available base
    schedules and the deviations over the BAA's resources.
  type: Core
  systems: [BSAP]

- id: EIM20-BRQ-207
  area: reports
  section: "6.1.3 Business Requirements: Base Schedule Aggregation Portal (BSAP) Enhancements"
  title: Resource balance viewer
  statement: >-
    The Resource Bal Viewer shows an EIM entity SC four more things about each of its resources. (1) The base
    schedule in MW. (2) Its deviation, from outages and from manual dispatch. (3) The available base schedule,
    which is the base schedule plus the signed deviation. (4) The most restrictive qualifying Min Goto, Max
    Goto and Fixed Goto, where there is one. The ISO's real-time market operator can see the resource
    deviations of every EIM entity SC and BAA.
  type: Core
  systems: [BSAP]

- id: EIM20-BRQ-215
  area: reports
  section: "6.1.3 Business Requirements: Base Schedule Aggregation Portal (BSAP) Enhancements"
  title: BAA balance viewer
  statement: >-
    The BAA Balance Viewer shows an EIM entity SC more totals for its BAA. Each is a signed sum in MW over the
    BAA's resources. (1) The base schedule. (2) The base deviation, from manual dispatch and from outage
    derates of Pmax and Pmin. (3) The available base schedule, which is the first total plus the second.
    (4) Min Goto, Max Goto and Fixed Goto, each summed over the resources' most restrictive qualifying
    instructions of that type. The ISO's real-time market operator can see the resource deviations of every
    EIM entity SC and BAA.
  type: Core
  systems: [BSAP]

- id: EIM20-BRQ-360
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: Report of available balancing capacity dispatch
  statement: >-
    CMRI reports the up and down dispatches of available balancing capacity (ABC) from every fifteen-minute
    (RTPD) and five-minute (RTD) run, by resource within each BAA. An EIM entity's users, including those of
    non-transmission entities, see only the resources of their own BAAs. ISO operators can see any BAA's
    resources, chosen from a drop-down filter.
  type: Core
  systems: [CMRI, RTPD, RTD]

- id: EIM20-BRQ-370
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: API for available balancing capacity dispatch
  statement: >-
    An API delivers the up and down dispatches of available balancing capacity (ABC) from the fifteen-minute
    (RTPD) and five-minute (RTD) runs. They come in the FMM and RTD schedule reports, by resource within each
    BAA. An EIM entity's users, including those of non-transmission entities, can retrieve only the resources
    of their own BAA.
  type: Core
  systems: [CMRI, RTPD, RTD]

- id: EIM20-BRQ-385
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: Report of MW infeasibility
  statement: >-
    CMRI has an MW Infeasibility Report, by BAA, for the fifteen-minute (RTPD) and five-minute (RTD) runs. An
    EIM entity's users, including those of non-transmission entities, see only their own BAA's data. ISO
    operators can see any BAA's, chosen from a drop-down filter.
  type: Core
  systems: [CMRI, RTPD, RTD]

- id: EIM20-BRQ-390
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: API for MW infeasibility
  statement: >-
    An API delivers the MW Infeasibility Report, by BAA, for the fifteen-minute (RTPD) and five-minute (RTD)
    runs. An EIM entity's users, including those of non-transmission entities, can retrieve only their own
    BAA's data.
  type: Core
  systems: [CMRI, RTPD, RTD]

- id: EIM20-BRQ-405
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: Report of load conforming
  statement: >-
    When an RTPD or RTD run completes, CMRI reports EIM entity load conforming by BAA, for binding and
    advisory intervals. A row gives the market type (always RTM), the execution type (RTPD or RTD), the
    interval and the BAA. Only the Master File's non-ISO BAAs appear. The market run period tells apart the
    advisory intervals of different runs. Every row has a load forecast in MW. The conforming amount in MW is
    positive for an increase and negative for a decrease. The market supplies
    total forecast = forecast + bias; a zero or null bias leaves the forecast as it is. A reason is optional
    and is one of nine: Load Forecast Deviation, Generation Deviation, Stranded Load, Stranded Generation,
    Schedule Interchange Variation, Disturbance Response, Reliability Based Control, Automatic Time Error
    Correction, or Other - Described Event. An EIM entity's users, including those of non-transmission
    entities, see only their own BAA. The ISO's real-time market operators see all. Binding data is kept under
    CMRI's existing retention policy, and advisory data for a rolling 7 days. Every run should be published,
    but the ISO need not fill in intervals when a run fails or gives no data. The report is not corrected
    after the market. Publication starts on the project's activation date.
  type: Core
  systems: [CMRI, RTPD, RTD]

- id: EIM20-BRQ-410
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: API for load conforming
  statement: >-
    An API delivers the EIM Entity Load Conforming Report, by BAA, for every RTPD and RTD run. An EIM entity's
    users can retrieve only their own BAA's data.
  type: Core
  systems: [CMRI, RTPD, RTD]

- id: EIM20-BRQ-411
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: Publication of bid range capacity requirements
  statement: >-
    CMRI receives the upward and downward capacity requirements of the Bid Range Capacity Tests run at T-75,
    T-55 and T-40 minutes, for each trade hour T. It publishes them at once in the existing Bid Range Capacity
    Test Results report. The data changes; the web services and the schema do not.
  type: Existing
  systems: [CMRI]

- id: EIM20-BRQ-415
  area: reports
  section: "6.2.1 Business Requirements: CMRI Enhancements"
  title: API for bid range capacity requirements
  statement: >-
    CMRI's API delivers both capacity requirements, upward and downward, of every Bid Range Capacity Test that
    is run.
  type: Existing
  systems: [CMRI]

- id: EIM20-BRQ-500
  area: reports
  section: "6.2.2 Business Requirements: OASIS Enhancements"
  title: BAA filters follow the data
  statement: >-
    Every OASIS report with a BAA ID filter automatically offers each BAA ID found in its data, for past and
    future trade dates alike. A missing ID joins the filter as soon as the report has data for it. Any such ID
    is assumed to be in the Master File too. Twenty reports are affected. Two are under System Demand:
    Sufficiency Evaluation Demand Forecast and Advisory CAISO Demand Forecast. The rest are listed under
    Energy. Transfers: EIM Transfer, EIM Transfer By Tie, EIM Transfer Limits By Tie and Net EIM Transfer
    Limits. Interchange and losses: EIM BAA Base NSI, EIM BAA Hourly Base NSI, EIM BAA Dynamic NSI and EIM BAA
    Hourly Base Loss. Ramping: Flexible Ramp Requirements, Flexible Ramp Requirements Inputs, Flexible Ramp
    Aggregate Awards, Flexible Ramping Constraint Results, Flexible Ramp Surplus Demand Curves and Uncertainty
    Movement By Category. Others: BAA Market Events, Market Power Mitigations Status, Scheduling Point
    Definition, and BAA and Tie Definition.
  type: Core
  systems: [OASIS, Master File]
  limits:
    - Market Power Mitigation Status, Hourly Base Loss and Uncertainty Movement By Category are not published.

- id: EIM20-BRQ-600
  area: reports
  section: "6.3 Business Process: Manage Master File"
  title: Meter interval length in the GRDT
  statement: >-
    A scheduling coordinator can view the Meter Interval Length of each of its resources in the Master File's
    Generator Resource Data Template (GRDT) report. It says whether the resource's meter data comes in
    intervals of 5, 15 or 60 minutes.
  type: Core
  systems: [Master File, RDT]

- id: EIM20-BRQ-605
  area: reports
  section: "6.3 Business Process: Manage Master File"
  title: API for meter interval length
  statement: >-
    A scheduling coordinator can retrieve the Meter Interval Length of each of its resources from the API of
    the Generator Resource Data Template (GRDT). It says whether the resource's meter data comes in intervals
    of 5, 15 or 60 minutes.
  type: Core
  systems: [Master File, RDT]
