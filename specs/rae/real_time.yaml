- id: RAE-BRQ113
  area: real-time
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Enforcement in real time
  statement: >-
    Every real-time market enforces, as constraints, the binding end-of-hour minimums of state of charge that
    came from the day-ahead market, unless they have been cancelled in real time. The constraint applies to an
    hour's last market interval: for example 00:45 to 01:00 in the fifteen-minute market, and 00:55 to 01:00
    in RTD.
  type: Core
  systems: [RTM, RTPD, RTD]

- id: RAE-BRQ114
  area: real-time
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Implied minimum at the end of the RTD horizon
  statement: >-
    An RTD horizon may end before the last interval of an hour that has a binding minimum state of charge
    (MinSOC). The system can then create an implied binding minimum at the end of the horizon, to keep RTD in
    line with the fifteen-minute market. It derives that minimum from the binding MinSOC and the
    fifteen-minute market's MW schedule. The implied minimum obeys the same rules as an end-of-hour minimum,
    but applies where the RTD horizon ends.
  type: Core
  systems: [RTM, RTPD, RTD]

- id: RAE-BRQ115.1
  area: real-time
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Dispatch to meet the minimum
  statement: >-
    To meet an enforced minimum end-of-hour state of charge, the system can dispatch resources automatically,
    whether or not the dispatch is economic.
  type: Existing
  systems: [RTM]

- id: RAE-BRQ116
  area: real-time
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Priority of the minimum
  statement: >-
    A binding minimum state of charge (MinSOC) outranks the optimisation's economic result, including energy
    and ancillary service bids. Two things outrank the minimum. One is ancillary service awards, schedules and
    obligations, whether from the same market or a lower one. The other is a MW exceptional dispatch or manual
    dispatch, as it works today.
  type: Core
  systems: [RTM]

- id: RAE-BRQ117
  area: real-time
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Advisory minimum in real time
  statement: >-
    Every RTPD6 run calculates an advisory minimum state of charge (MinSOC) for all storage resources, with
    the algorithm of Appendix 6.2.1.1 and the latest derates and rerates from outage management. An hourly
    factor, beta, reflects changes in the demand forecast. It scales the RUC discharge schedules, within the
    resource's Pmin and Pmax. For each trading hour, beta = (average of (RTPD demand forecast + FRU
    requirement) + maximum RUC schedule lost to outages and derates) / RUC demand forecast. The result covers
    the current hour and the rest of the trade day. Once the next trade day's RUC results exist, it covers all
    of that day too.
  type: Core
  systems: [RTM, RTPD]
  limits:
    - A case holds one trade day, so a run does not also advise the minimums of the next.
