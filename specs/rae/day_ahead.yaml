- id: RAE-BRQ100
  area: day-ahead
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Minimum state of charge after RUC
  statement: >-
    When RUC finishes, the system automatically calculates a minimum end-of-hour state of charge (MinSOC) for
    every storage resource and every hour of the next trade day. The minimum ensures that the resource can
    deliver its RUC discharge schedule in the critical hours. Appendix 6.2.1.1 works backward from
    MinSOC(24) = LSOC(24). For h = 23 down to 1, MinSOC(h) = min(max(MinSOC(h+1) + step, LSOC(h)), USOC(h)).
    If hour h+1 is critical, step = beta(h+1) * discharge(h+1). Otherwise, step = eta * min(alpha * LOL(h+1),
    -charge(h+1)). LSOC and USOC are the registered lower and upper state-of-charge limits, after the latest
    derates and rerates. Discharge and charge are the RUC schedules, both >= 0. LOL is the lower operating
    limit, a negative MW figure. Eta is the charging efficiency and alpha the attenuation factor, both in (0,
    1]. Beta is 1 in RUC.
  type: Core
  systems: [DAM, RUC]

- id: RAE-BRQ102
  area: day-ahead
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Initial critical hours
  statement: >-
    The critical hours are one unbroken block. It is initialised once, to start at 16:00 and end at 20:00
    (hours ending 17 to 20).
  type: Core
  systems: [DAM]

- id: RAE-BRQ104
  area: day-ahead
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Attenuation factor
  statement: >-
    Operators can set an attenuation factor, alpha, with 0 < alpha <= 1 and a default of 1. It slows the rise
    of the minimum end-of-hour state of charge over the hours before the first critical hour.
  type: Core
  systems: [DAM, RTM]

- id: RAE-BRQ105
  area: day-ahead
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Storage subject to the minimum
  statement: >-
    The system automatically finds and flags the storage resources whose minimum state of charge (MinSOC) is
    enforced in real time once it is triggered. They are the storage resources that provide generic RA,
    flexible RA or both. The trigger, given in section 1.1, is a RUC infeasibility.
  type: Core
  systems: [DAM, RTM]

- id: RAE-BRQ109
  area: day-ahead
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Data passed to real time
  statement: >-
    Three items go to the real-time market with the day-ahead results: when the next trade day's critical
    hours start and end, the attenuation factor that was used, and an RA flag for each storage resource. The
    flag is set for a resource with generic RA, flexible RA or both.
  type: Core
  systems: [DAM, RTM]
