- id: EIBPR-BRQ-001
  area: day-ahead
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: Daily assessment of stressed hours
  statement: >-
    Every day, CAISO decides for each operating hour of the coming EDAM market whether it is stressed, meaning
    that the CISO BAA's allocated reserves may fall short of its reliability margin surplus. Only the CISO BAA
    is assessed. Each other EDAM BAA sets its own hourly confidence factor and reliability margin for the net
    EDAM export transfer constraint, under its own transmission tariff (OATT). It need not publish whether it
    expects an hour to be stressed.
  type: Process
  systems: []

- id: EIBPR-BRQ-002
  area: day-ahead
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: Market criteria for a stressed hour
  statement: >-
    Once the final day-ahead demand forecast is out, by about 09:15, the CISO BAA operator tests each EDAM
    operating hour against the market criteria. An hour that meets any one is stressed, for the CISO BAA only.
    The Market Operations BPM holds the criteria in force and announces changes. They may include: (1) the
    hour is a net-load peak hour, at present hours ending 17 to 21 (16:00 to 21:00); (2) operational RA
    capacity + RA credits < demand forecast + reserves; (3) operational net RA capacity + RA credits < net
    demand forecast + reserves; (4) the RUC for D+2 is infeasible. Here, reserves = contingency reserve
    requirement + regulation reserve + upward imbalance reserve requirement.
  type: Process
  systems: [RUC]
  tariff: ["27.14.3", "33.31.3.2"]

- id: EIBPR-BRQ-003
  area: day-ahead
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: System criteria for a stressed hour
  statement: >-
    Besides the market criteria of EIBPR-BRQ-002, each EDAM operating hour is tested against four system
    conditions in the CISO BAA: (1) restricted maintenance operations; (2) a wide-area transmission emergency;
    (3) an Energy Emergency Alert (EEA) Watch; (4) a Flex Alert. The last two count only if they are called
    before day-ahead market close at 10:00. An hour that meets any one is stressed, for the CISO BAA only. The
    Market Operations BPM announces changes to the criteria.
  type: Process
  systems: []
  tariff: ["27.14.3"]

- id: EIBPR-BRQ-003C
  area: day-ahead
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: Designation of a stressed hour
  statement: >-
    Every day, by 10:00 or EDAM market close, System Operations applies both the market criteria
    (EIBPR-BRQ-002) and the system criteria (EIBPR-BRQ-003) to the coming market. An hour that meets at least
    one criterion is designated stressed. For such an hour, the net EDAM export transfer constraint is given a
    suitable confidence factor, a reliability margin and a single, most prominent reason code. The Market
    Operations BPM takes precedence on both the criteria and the process.
  type: Process
  systems: []
  tariff: ["27.14.3"]

- id: EIBPR-BRQ-004
  area: day-ahead
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: Hourly inputs to the net export constraint
  statement: >-
    For every EDAM hour, CISO BAA Operations gives its net EDAM export transfer constraint five inputs: (1) a
    confidence factor from 0 to 1; (2) a reliability margin in MW, which governs how much surplus beyond the
    resource sufficiency evaluation (RSE) requirement may be transferred; (3) a status of stressed or not
    stressed; (4) a reason code, which is a fixed term; (5) a short reason comment. Only the CISO BAA submits
    the last three. The document labels a factor of 0 as no risk and 1 as maximum risk. Under the formula of
    EIBPR-BRQ-006, the factor is the share of non-RSE-eligible supply that counts. Entry through the IFM
    operator's interface belongs to the EDAM implementation project.
  type: Existing
  systems: [IFM]
  tariff: ["27.14.3", "27.14.3.1", "27.14.3.2", "33.31.3", "33.31.3.1", "33.31.3.2"]

- id: EIBPR-BRQ-006
  area: day-ahead
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: Net EDAM export transfer constraint
  statement: >-
    A BAA's net EDAM export is limited as follows, where RSE is the resource sufficiency evaluation: net
    export transfer <= RSE-eligible supply + confidence factor * non-RSE-eligible supply - RSE obligation -
    EDAM reliability margin.
  type: Existing
  systems: [IFM]
  tariff: ["33.31.3"]

- id: EIBPR-BRQ-010
  area: day-ahead
  section: "4.2.1 Transfer Resource Settlement"
  title: Scheduling coordinators of a transfer resource
  statement: >-
    Each transfer system resource in EDAM is mapped to a BAA scheduling coordinator ID (SCID), for import and
    for export. Three cases apply. (1) A customer transfer takes the transmission customer's SCID, if that
    customer holds an ETC, TOR or OATT right to schedule at the transfer location. This exists already. (2) A
    transfer that is part of EDAM takes the SCID of the EDAM BAA entity. (3) The CISO BAA's SCID, "CISO", is
    required where the location provides transmission to that BAA, is not tied to a customer, and can be
    released in EDAM. It serves as the CISO BAA's mirror of the transfer resource. Only the third case is a
    core requirement of this project.
  type: Core
  systems: [Master File]
  tariff: ["11.2.7", "11.5.11", "11.35.1.1.1", "11.35.1.1.2", "29.7(e).1-5", "33.11.3.1", "33.11.3.2",
           "33.11.3.3"]
