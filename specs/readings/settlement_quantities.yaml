# No-pay, the RA true-up, bid cost recovery and fees: where DAME is unclear, and what Gridlex takes it to mean.

- ids: [DAME-BRQ-07265]
  question: Nothing says where in a resource's range an award or its RA capacity lies.
  reading: >-
    Awards are stacked outward from the day-ahead schedule in the order of no-pay. RA runs from zero MW, and what of
    a store's flexible RA does not fit under Pmax lies below zero. Daily RA is the greater of generic and flexible RA
    in ra_showings. A substitute that is entered for an outage then moves its MW for the whole day, whichever kind of
    RA they are, so a case must not also take them off ra_showings. A substitute without a monthly showing of its own
    has no overlap.

- ids: [DAME-BRQ-07270, DAME-BRQ-09380]
  question: >-
    The lost opportunity cost is LMP less bid price for IRD too, although IRD holds back no energy. Neither it nor
    the true-up amount has a floor.
  reading: The formulas apply as printed, in both directions and without a floor.

- ids: [DAME-BRQ-09380]
  question: The amount is shared pro rata for the LSEs that opted in. It is not said whose showings make up the whole.
  reading: >-
    Those of all the resource's LSEs, so the share of one that opted out stays with the resource. A parameter shares
    the whole amount among those that opted in.
  switch: true

- ids: [DAME-BRQ-07320]
  question: The first hour needs the last schedule of the day before, which a case of one day may lack.
  reading: >-
    It comes from previous_day_schedules, or else from the resource's initial MW. With neither, the first hour has no
    movement. Load that is not dispatched has none.

- ids: [DAME-BRQ-07600, DAME-BRQ-07615, DAME-BRQ-09260, DAME-BRQ-09280, DAME-BRQ-09610]
  question: The formulas are written for supply, yet exports and participating load hold these awards too.
  reading: For them the directions are mirrored, since they give an upward product by taking less.

- ids: [DAME-BRQ-07610]
  question: Nothing says what range a unit has while it is off, or when its real-time bid is not known.
  reading: >-
    A unit that either market left off can be at zero, unless it self-schedules or runs under a rerate. One that is
    derated below Pmin can only be at zero. Without a bid or a self-schedule, Pmin and Pmax stand in for the economic
    limits. An hour without real-time results has no ex-post range.

- ids: [DAME-BRQ-07615, DAME-BRQ-09260, DAME-BRQ-09280]
  question: A range can miss the MW that it must support on either side, and the undelivered quantity is not defined.
  reading: >-
    One that stops short leaves the rest of the award undelivered. One that lies wholly beyond, as after an outage of a
    unit with a downward award, is allocated only what it shares with the award. One that holds those MW supports them.

- ids: [DAME-BRQ-09280]
  question: The price is called five-minute, though RUC prices by the hour. The exception for VERs is the same price.
  reading: Every resource is charged its hourly RCU or RCD price, for each quarter hour's undelivered MW.

- ids: [DAME-BRQ-07620, DAME-BRQ-07630, DAME-BRQ-09200, DAME-BRQ-09220]
  question: The existing logic of commitment costs, of bid cost recovery and of its allocation is not given.
  reading: >-
    A plain form. It covers the final, mitigated bid cost of what the market chose, where energy was bid or at minimum
    load. A loss that a resource's own schedules, must-run status, initial state, limits, forecast, outages or charge
    force, directly or through its ramps and minimum times, is left out, and so is one on ramping between hourly
    schedules. A gain on those counts. The IFM is netted over the day by itself, and RUC with real time. There is no
    adjustment for metered performance, and real-time ancillary services and flexible ramp are left out. RUC's uplift
    has the tier 1 of RCU, and then goes to metered demand net of rights, but not that of load-following subsystems.
    Other uplift goes to measured demand. Outside the ISO's BAA, the entity stands in for demand.

- ids: [DAME-BRQ-09310]
  question: RAAIM itself is not described, and it is assessed by the month.
  reading: >-
    A plain form gives one day's availability from day-ahead bids and all derates, with one window of hours for
    generic and flexible RA. It goes by the day's RA, after substitution. Its penalty is advisory and is on no
    statement.

- ids: [DAME-BRQ-09610]
  question: Only the quantity that the HASP reversal starts from is given, not the rule.
  reading: >-
    An untagged import pays the day-ahead price less the FMM's, if positive, on what the FMM took off that quantity.
    An export pays the opposite difference. The money goes to the ISO's measured demand.
