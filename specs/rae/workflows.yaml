- id: RAE-BRQ003
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Substitution evaluation window
  statement: >-
    The Substitution Evaluation Window is configurable and defaults to 45 days. Assessment of a month's
    planned outages begins that many days before the month starts. The window always closes when the month
    ends.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ004
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Substitution show period
  statement: >-
    The Substitution Show Period is configurable and defaults to 24 hours. It is the time that a participant
    is given before the system decides to deny the outage.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ005
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Outages subject to substitution
  statement: >-
    For each submitted resource outage, the system decides whether the substitution process applies. It
    applies to a planned outage if any part of that outage falls in a period for which the resource is shown
    as RA.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ006
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Exempt natures of work
  statement: >-
    Two kinds of outage carry no planned outage substitution obligation (POSO): planned transmission-induced
    generation outages, and off-peak opportunity outages. The exemptions are configurable by nature of work.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ007
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Manual exemption from automatic denial
  statement: >-
    Until the show period ends, an internal user can mark an outage so that it is not denied automatically.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ008
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Daily calculation of obligations
  statement: >-
    Each day, the system calculates the substitution obligation of every eligible outage for which outage
    start date - evaluation date <= Substitution Evaluation Window. It may calculate a new obligation when an
    outage covers several months, and once a new RA plan has been loaded.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ009
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Recalculation when outage dates change
  statement: >-
    A change to an outage's date range causes its substitution requirement to be calculated again.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ010
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Obligations for future dates only
  statement: >-
    Within the current month, obligations are calculated only from the next day (T+1) through the month's last
    day. An obligation is therefore assigned only to future dates.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ011
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Obligation from stacked curtailments
  statement: >-
    The obligation, in MW, is the overlap between a planned outage's curtailment and the resource's range of
    RA capacity. RA capacity is stacked upward from the bottom of the resource toward Pmax. Curtailments are
    stacked downward from Pmax toward zero, in order of submission, earliest first.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ012
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Outcome when the show period ends
  statement: >-
    When the show period ends, an outage that has not started and has no substitution is denied. An outage
    that has started cannot be denied. It is subject instead to the RA availability incentive mechanism
    (RAAIM, printed "RAIM").
  type: Core
  systems: [CIRA]

- id: RAE-BRQ013
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: End of the substitution process
  statement: >-
    Each day, the system decides whether a substitution process has ended, by two criteria: (1) every
    substitution requirement has valid substitutions entered against it; (2) the process has lasted at least
    the Substitution Show Period. The process starts when the resource's first substitution requirement is
    created. Its duration runs from then to the current time.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ014
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: First month of the new process
  statement: >-
    The new substitution process applies from the RA month of June 2021. That month is configurable. May 2021
    still runs under the earlier process.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ015
  area: workflows
  section: "5.1 Business Process: Manage Resource Implementation"
  title: Notice of a missed substitution
  statement: >-
    If an outage has a substitution obligation and no substitution is entered before its show period ends, the
    system publishes that fact.
  type: Core
  systems: [CIRA]

- id: RAE-BRQ020
  area: workflows
  section: "5.2 Business Process: Capacity Procurement Mechanism RA Requirements (Fall 2021)"
  title: Local energy sufficiency
  statement: >-
    The annual local deficiency analysis gains one more test. The business unit confirms that procured local
    RA capacity is enough for the local energy need.
  type: Process
  systems: []

- id: RAE-BRQ022
  area: workflows
  section: "5.3 Business Process: Manage Outage Management System"
  title: Denial of an outage without substitution
  statement: >-
    When told that a resource outage has failed its RA substitution, WebOMS denies the outage, and should give
    the reason. WebOMS does not deny an outage that has already started. CIRA does not filter out started
    outages.
  type: Core
  systems: [WebOMS]

- id: RAE-BRQ023
  area: workflows
  section: "5.3 Business Process: Manage Outage Management System"
  title: Outage denial request
  statement: >-
    WebOMS receives the data set of RA substitution obligations from CIRA. The outages to be denied arrive in
    a new payload, the Outage Denial Request.
  type: Core
  systems: [WebOMS, CIRA]

- id: RAE-BRQ024
  area: workflows
  section: "5.3 Business Process: Manage Outage Management System"
  title: No extension of a started outage
  statement: >-
    Once a CAISO planned outage has started, it cannot be extended past the end of the day on its planned end
    date. The rule covers planned generation outages only. The outage origins that it covers are configurable.
    The default is CAISO planned outages, and it must be possible to add Reliability Coordinator (RC) CAISO
    planned outages later.
  type: Core
  systems: [WebOMS]

- id: RAE-BRQ025
  area: workflows
  section: "5.3 Business Process: Manage Outage Management System"
  title: No expansion of a started outage
  statement: >-
    Once a CAISO planned outage has started, its MW derate cannot be increased. Interim breakpoints may be
    added, deleted or changed, but none may go above that trade date's maximum curtailment. If a planned
    outage is extended, its curtailment is capped at the maximum already approved for the trade date on which
    it was planned to end. The rule covers planned generation outages only. The outage origins that it covers
    are configurable. The default is CAISO planned outages, and it must be possible to add Reliability
    Coordinator (RC) CAISO planned outages later.
  type: Core
  systems: [WebOMS]

- id: RAE-BRQ026
  area: workflows
  section: "5.3 Business Process: Manage Outage Management System"
  title: Overlapping outages
  statement: >-
    Users may submit generation outages that overlap when the nature of work is one of these four: RIMS
    Testing, Ambient Due to Fuel Insufficiency, Ambient Due to Temp, or Ambient Not Due to Temp. The rule does
    not cover other kinds of outage.
  type: Core
  systems: [WebOMS]

- id: RAE-BRQ027
  area: workflows
  section: "5.3 Business Process: Manage Outage Management System"
  title: Ambient outages must be forced
  statement: >-
    Users may submit two natures of work only as forced outages: Ambient Due to Temp, and Ambient Not Due to
    Temp.
  type: Core
  systems: [WebOMS]

- id: RAE-BRQ101
  area: workflows
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Switch for the calculation after RUC
  statement: >-
    The automatic calculation of the minimum state of charge (MinSOC) after RUC can be turned on or off for
    all resources at once.
  type: Core
  systems: [DAM, RUC]

- id: RAE-BRQ103
  area: workflows
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Operators set the critical hours
  statement: >-
    Before RUC runs, operators can set when the unbroken block of critical hours starts and ends. A setting
    holds for all later days until it is changed.
  type: Core
  systems: [DAM, RUC]

- id: RAE-BRQ108
  area: workflows
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Approval and transfer of binding minimums
  statement: >-
    After day-ahead results are published, operators can manually approve the binding minimum state of charge
    (MinSOC) and then send it to the real-time market. The transfer covers every hour of the next trade day
    and every storage resource on which the minimum will be enforced. Operators can repeat this, and each
    transfer overwrites the one before.
  type: Core
  systems: [DAM, RTM]
  limits:
    - A case has one set of day-ahead results, so a repeated transfer changes its time and not its figures.

- id: RAE-BRQ115
  area: workflows
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Operators cancel enforcement for the day
  statement: >-
    Enforcement of the binding minimum state of charge (MinSOC) is active by default on every trade day.
    Operators can turn it off for all resources in RTD, RTPD and STUC for the current trade day. A second
    confirmation guards against doing so by accident. Deactivation holds in every later real-time run, for the
    current hour and the remaining hours of that trade day. It cannot be undone for that day.
  type: Core
  systems: [RTM, STUC, RTPD, RTD]

- id: RAE-BRQ118
  area: workflows
  section: "5.4 Business Process: Manage Real Time & Day Ahead Markets"
  title: Switch for the advisory calculation
  statement: >-
    The automatic calculation of the minimum state of charge (MinSOC) in RTPD6 can be turned on or off for all
    resources at once.
  type: Core
  systems: [RTM, RTPD]
