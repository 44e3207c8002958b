# Storage, pumps and multi-stage generators: where DAME is unclear, and what Gridlex takes it to mean.

- ids: [DAME-BRQ-04260]
  question: A configuration in transition holds no imbalance reserve, but an hourly market has no time between hours.
  reading: >-
    A transition is made as an hour begins, and the plant holds no IRU or IRD in that hour. It may still hold
    ancillary services, which the requirement does not mention. A plant that a derate forces through a configuration
    within the hour pays for both transitions.

- ids: [DAME-BRQ-04300]
  question: >-
    Dynamic ramp capability is not defined. Nor is the ramp across a gap between two configurations, or toward a
    derate that comes too soon to be reached.
  reading: >-
    Each range of output has its own rate. The move from the last hour's schedule to this hour's, extended by the
    ramp that the awards claim, takes at most an hour at those rates. A transition crosses a gap without using
    ramp. A unit ramps toward a derate as fast as it can, and the jump that is left is reported.

- ids: [DAME-BRQ-04330]
  question: The positive and negative limits of pumped storage could be limits on an hour's MW or on the day's energy.
  reading: >-
    They are the daily energy limits, beside which the requirement lists them, and pumping counts at its
    efficiency. An hour's MW are limited by DAME-BRQ-04290. Other resources meet a daily minimum with energy alone.

- ids: [DAME-BRQ-04331, DAME-BRQ-04332]
  question: >-
    Attenuation and coverage factors are to follow the Energy Storage Enhancements initiative, but the formulas
    show no coverage factor, and no attenuation of ancillary services.
  reading: >-
    Each product has a coverage factor on its term of DAME-BRQ-04331, and an attenuation factor in the envelopes.
    The defaults give the formulas as printed: coverage is 1, and ancillary services have an attenuation of 0.
    RCU and RCD start at the 0.85 of imbalance reserves. The state of charge itself follows energy alone.

- ids: [DAME-BRQ-05050]
  question: >-
    System resources have no discontinuities and are always online, yet the eligibility table gives a dynamic
    import a Pmin.
  reading: >-
    A dynamic import is online in every market. One that has a Pmin delivers it as a self-schedule would, except
    while it has no offer or is derated below it. Its start-up and minimum load costs, minimum times and
    use limits are dropped with a finding. Its ramp rates hold.
