- id: FRPDY-BRQ112
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Forecasted movement input
  statement: >-
    Settlements takes forecasted movement awards from the Resource Awards payload.
  type: Existing
  systems: [Settlements]

- id: FRPDY-BRQ112A
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Uncertainty awards input
  statement: >-
    Settlements takes FRU and FRD uncertainty awards from the Flex Resource Awards payload.
  type: Core
  systems: [Settlements]

- id: FRPDY-BRQ112B
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Uncertainty movement input
  statement: >-
    Settlements takes uncertainty movement from the Resource Awards payload.
  type: Existing
  systems: [Settlements]

- id: FRPDY-BRQ112D
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Resource FRP prices input
  statement: >-
    Settlements takes each resource's FRU and FRD marginal prices (FRUMP and FRDMP) from the Flex Resource
    Awards payload. These resource-level and nodal prices carry no host control area ID.
  type: Core
  systems: [Settlements]

- id: FRPDY-BRQ113
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Nodal FRP prices input
  statement: >-
    Settlements takes the FRU and FRD marginal prices (FRUMP and FRDMP) from the PNode clearing payload. These
    resource-level and nodal prices carry no host control area ID.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.2"]

- id: FRPDY-BRQ114
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Movement awards input
  statement: >-
    Settlements is given the awards of both forecasted movement and uncertainty movement.
  type: Existing
  systems: [Settlements]

- id: FRPDY-BRQ115
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Settlement of forecasted movement
  statement: >-
    Forecasted movement is settled at the FRU and FRD marginal prices (FRUMP and FRDMP), by host control area
    ID. A BAA's host control area ID is the EIM area if it passed the sufficiency test, and the BAA itself if
    it failed. Settlements finds the ID from the FRU and FRD passing groups.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.1.1"]

- id: FRPDY-BRQ116
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Allocation of forecasted movement costs
  statement: >-
    The cost of forecasted movement is allocated to BAAs by host control area ID. Costs under the EIM area's
    ID go to the BAAs that passed the sufficiency test. The costs of a BAA that failed go to its own metered
    demand.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.1.1", "11.25.1.4", "11.25.2.2"]

- id: FRPDY-BRQ117
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Settlement of uncertainty awards
  statement: >-
    Uncertainty awards are settled at the FRU and FRD marginal prices (FRUMP and FRDMP). A BAA's host control
    area ID is the EIM area if it passed the sufficiency test, and the BAA itself if it failed. Settlements
    finds the ID from the FRU and FRD passing groups.
  type: Core
  systems: [Settlements]

- id: FRPDY-BRQ117A
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Category totals of the passing group
  statement: >-
    Settlements computes three categories for the EIM area's passing group: supply, intertie and load. Each
    category's total quantity is taken over all EIM entities that passed the FRU or the FRD test.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.2.2"]

- id: FRPDY-BRQ118
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Allocation of uncertainty award costs
  statement: >-
    The cost of uncertainty awards is allocated to BAAs according to the passing group. Costs under the EIM
    area's host control area ID go to the BAAs that passed the sufficiency test, by their categories (supply,
    intertie and load). The costs of a BAA that failed stay in that BAA and are allocated by its own
    categories. Whatever is then left unallocated goes to its metered demand.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.2.2"]

- id: FRPDY-BRQ119
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: FRU passing group input
  statement: >-
    The fifteen-minute market supplies Settlements with the FRU passing group of each fifteen-minute interval
    in the trade date.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.2.2"]

- id: FRPDY-BRQ120
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: FRD passing group input
  statement: >-
    The fifteen-minute market supplies Settlements with the FRD passing group of each fifteen-minute interval
    in the trade date.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.2.2"]

- id: FRPDY-BRQ121
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: Deployment scenario shadow prices input
  statement: >-
    Settlements takes in the shadow prices of the FRU and FRD constraints that belong to the deployment
    scenarios.
  type: Core
  systems: [Settlements]
  tariff: ["11.25.2.2", "44.2.4.3"]

- id: FRPDY-BRQ122
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: No grid management charge on flexible ramp
  statement: >-
    Neither forecasted movement nor uncertainty awards of flexible ramp bear grid management charges.
  type: Existing
  systems: [Settlements]

- id: FRPDY-BRQ122A
  area: settlements
  section: "5.2 Business Process: Manage Billing and Settlements"
  title: FRP awards input
  statement: >-
    Settlements takes each resource's FRP awards from the real-time market.
  type: Core
  systems: [Settlements, RTM]
