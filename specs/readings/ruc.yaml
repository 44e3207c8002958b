# Residual unit commitment: where DAME and RAE are unclear, and what Gridlex takes them to mean.

- ids: [DAME-BRQ-05050]
  question: >-
    An offline resource may hold RCU only if it starts within 60 minutes, and the eligibility table asks a
    long-start unit for an energy schedule of at least Pmin. Yet a note to DAME-BRQ-01010 lets long-start units
    take part in RUC, which has always been the place to commit them.
  reading: >-
    A long-start unit sells RCU and RCD only in the hours that the IFM runs it. The IFM runs it wherever it can
    stand at zero MW for nothing. A unit with no registered start-up time is long-start, except for proxy demand,
    of which the table asks no schedule. A parameter lets RUC start long-start units too, within their certified
    capacity.
  switch: true

- ids: [DAME-BRQ-05050, DAME-BRQ-05090, DAME-BRQ-05100]
  question: >-
    RCU on an offline unit is said to go with a commitment that also weighs the energy bid, but the objective
    lists no energy cost. Nothing says what becomes of the unit's offline IRU and non-spinning reserve.
  reading: >-
    A unit that holds RCU is committed by RUC, for at least its Pmin and with its start-up and minimum load
    costs. Its energy bid bounds the award, and its energy price plays no part. Its offline awards keep their
    room and claim ramp as if online, and RUC never leaves it inside its minimum down time while it holds one.

- ids: [DAME-BRQ-05050, DAME-BRQ-05060]
  question: >-
    A lower configuration's minimum load cost is to be zero in the objective. If the IFM configuration kept its
    full cost there, RUC would be paid to move every plant down.
  reading: >-
    RUC's objective counts only costs beyond the IFM's. So the IFM configuration costs nothing more, a lower one
    costs nothing and saves nothing, and a higher one costs the difference. Starts and transitions count as they
    would really happen, so one of the IFM's that RUC makes needless is a saving.

- ids: [DAME-BRQ-05050, DAME-BRQ-05060]
  question: >-
    RCD may take a plant to the Pmin of its lowest configuration, but no award may need an infeasible transition
    from the IFM configuration.
  reading: >-
    The second limits the first. In each hour the plant is in its IFM configuration or one registered transition
    away, and RUC's own configurations also follow each other by registered transitions. As in the IFM, none is
    made in an hour for which the plant holds imbalance reserve.

- ids: [DAME-BRQ-05050, DAME-BRQ-05070]
  question: >-
    The balance is one sum over all resources. It does not say what the forecast covers, how BAAs share
    capacity, or what happens when the bids are not enough.
  reading: >-
    The forecast replaces bid-in load and virtual bids. It includes losses as the IFM found them, so RUC buys only
    the change in losses on top of its target. Exports, pumping, charging and participating load are served beside
    the forecast. Each EDAM BAA with a forecast has its own balance and targets, and any other keeps its IFM
    schedules and losses. Capacity may cross a path between two such BAAs, but each serves itself first. A gap that
    remains is reported by hour, and priced at the bid cap.

- ids: [DAME-BRQ-04031, DAME-BRQ-04060, DAME-BRQ-04070]
  question: A resource can owe RCU although its flag keeps it out of RUC.
  reading: The obligation wins, and RUC takes that RCU bid. Its other bids are left out, with a finding.

- ids: [DAME-BRQ-04030, DAME-BRQ-04090, DAME-BRQ-05080, DAME-BRQ-05090]
  question: RUC asks every award for an energy bid beneath it, while the bidding rules excuse a VER's RCU.
  reading: The exception holds in RUC too. A VER's RCU reaches its forecast, wherever its energy bid ends.

- ids: [DAME-BRQ-05002]
  question: >-
    Proxy prices are indexed from 250 to 300 $/MWh, with no formula, by an export's highest energy price in one
    place and by the price of the same capacity in another. An export can also be part PT and part economic.
  reading: >-
    The economic part of a schedule has one proxy price, which rises in a straight line with its highest energy
    price, from just above the bid cap to just below 300 $/MWh. An LPT self-schedule has 300 $/MWh, and only the
    PT part of an export is spared. What the export holds as IRU gets no proxy bid.

- ids: [DAME-BRQ-05002]
  question: >-
    A note expects proxy awards only when no physical capacity is left. But with its commitment costs, a unit can
    be dearer than 300 $/MWh.
  reading: The prices govern. A proxy bid is taken before a start that would cost more.

- ids: [DAME-BRQ-05002, DAME-BRQ-05100, DAME-BRQ-05130]
  question: RCU keeps to ramp rates and tie limits, yet a proxy bid covers an export's whole schedule.
  reading: >-
    A proxy award marks a curtailment, which no ramp rate limits. The export's own RCU is limited by its ramp. On a
    tie the award frees none of the export limit, and the curtailed MW no longer net against the import limit.

- ids: [DAME-BRQ-05001, DAME-BRQ-05110]
  question: RUC keeps the IFM's imbalance reserve, and nothing is said of the paths across which BAAs hold it.
  reading: >-
    It keeps its room on the paths, as it does on the ties. What each BAA holds for others stays. Where paths form a
    loop the IFM's route is one of many that cost the same, so RUC may choose another.

- ids: [DAME-BRQ-05140]
  question: RCU and RCD are both added to the gas nomograms, with no sign given.
  reading: RCU burns gas and RCD saves it. Neither changes whether a pump runs.

- ids: [DAME-BRQ-05144]
  question: RCU and RCD are to be used in the state-of-charge balance, but the formulas have them only in the limits.
  reading: The state of charge stays as the IFM left it. The awards move the envelopes, and count against the limits.

- ids: [RAE-BRQ100, RAE-BRQ102]
  question: The algorithm counts 24 hours, and the second example does not name its critical hours.
  reading: >-
    It works back from the day's last hour, and the critical hours follow the clock on days of 23 and 25 hours.
    The second example's figures need critical hours that begin with hour 20.

- ids: [RAE-BRQ105]
  question: Resource adequacy is shown by the hour, but a store has one flag.
  reading: >-
    A store is flagged if it is shown for generic or flexible RA in any hour of the trade day, is on the month's RA
    plan, or has backstop or substitute capacity in ra_additions for the day.
