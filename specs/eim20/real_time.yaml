- id: EIM20-BRQ-150
  area: real-time
  section: "6.1.2 Business Requirements: Real-Time Base Schedule (RTBS) Enhancements"
  title: Bid range capacity requirements
  statement: >-
    For every active BAA and every Bid Range Capacity Test performed, the reported capacity requirements are
    the ones that the test itself used.
    Upward = demand forecast + NSI + additional upward capacity - generation.
    Downward = generation - demand forecast - NSI + additional downward capacity. The demand forecast is the
    fifteen-minute one, NSI is net scheduled interchange, and the additional capacities come from the
    histogram. Displays and web services get one amount per direction for the trade hour: that of the
    fifteen-minute interval with the greatest insufficiency. The directions are chosen independently, so the
    OVER test (downward) and the UNDER test (upward) may report different intervals of the hour.
  type: Core
  systems: [RTBS, Internal ISO System]

- id: EIM20-BRQ-206
  area: real-time
  section: "6.1.3 Business Requirements: Base Schedule Aggregation Portal (BSAP) Enhancements"
  title: Which manual dispatches count
  statement: >-
    A manual dispatch instruction reaches the Resource Bal Viewer and the BAA Bal Viewer only if it meets two
    conditions. It arrived before T-40, that is, 40 minutes ahead of its operating hour. It covers at least 30
    minutes of that trade hour.
  type: Core
  systems: [BSAP]

- id: EIM20-BRQ-210
  area: real-time
  section: "6.1.3 Business Requirements: Base Schedule Aggregation Portal (BSAP) Enhancements"
  title: Base deviation from manual dispatch
  statement: >-
    For each resource of an EIM BAA, a manual dispatch instruction gives a base deviation. Fixed Goto:
    goto MW - base schedule. Max Goto: min(goto MW - base schedule, 0). Min Goto:
    max(goto MW - base schedule, 0). An instruction counts only if it arrived before T-40 and covers at least
    30 minutes of the hour. Among several instructions the most restrictive applies, which is the one with the
    largest absolute deviation. But the most restrictive Fixed Goto overrides any Max or Min Goto that
    overlaps it in time, even a more restrictive one. Outage derates of Pmax and Pmin still count toward the
    base deviation, as before.
  type: Core
  systems: [BSAP]
