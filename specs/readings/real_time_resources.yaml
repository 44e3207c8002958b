# Readings of real-time bids, base schedules, sufficiency tests, resource limits and the minimum state of charge.

# Must-offer obligations

- ids: [DAME-BRQ-06010]
  question: It does not say what becomes of a self-schedule inside the awarded range, or of a bid for part of it.
  reading: >-
    The self-schedule is cut back to the foot of the range, and what it loses is bid economically. The default energy
    bid fills only what is missing, and its prices give way where the curve would otherwise not be monotonic.

- ids: [DAME-BRQ-06010]
  question: Bids are inserted for those who submit none, but most cases hold day-ahead bids alone.
  reading: >-
    A resource's day-ahead curve is taken as submitted again, unless the case gives it a real-time bid or self-schedule.
    With day_ahead_bids_carry_over off, only those count, and the default energy bid fills the whole awarded range.

- ids: [DAME-BRQ-06010]
  question: An export has no default energy bid to insert.
  reading: >-
    A resource without one is bid at its highest day-ahead price, or at the cap if it had none. An export's proxy RCU
    counts as an award.

- ids: [DAME-BRQ-06020]
  question: The existing real-time obligation of RA is not described.
  reading: >-
    RA in the ISO's BAA owes an offer up to its RA capacity, and Flex RA an economic one. A unit that the day-ahead
    market left off owes nothing if it takes over 255 minutes to start. Neither does an import that is not dynamic.

- ids: [DAME-BRQ-06060]
  question: It names a reference configuration, but not what is done with it.
  reading: >-
    A run pays nothing more for the IFM's configuration than for a lower one, so RUC's choice has no bearing on cost.
    The minimum load cost of each RTPD interval is reported as the difference from the IFM's, which may be negative.

# Base schedules and the sufficiency tests

- ids: [EIM20-BRQ-206, EIM20-BRQ-210]
  question: Nothing orders instructions against outages, settles a tie, or says what the earlier tests count.
  reading: >-
    Instructions apply first, and derates and rerates then limit the result. Of two equal deviations the downward one
    is taken. The tests at T-75 and T-55 count the instructions that were received before them. The markets follow
    every instruction that they have at their launch, in each interval that begins while it lasts.

- ids: [EIM20-BRQ-150]
  question: Generation, interchange, the histogram and the capacity that meets the requirement are not defined.
  reading: >-
    Generation and interchange are available base schedules, and base transfers within their paths' limits, with exports
    positive. A case supplies the histogram's amounts in additional_capacity. Capacity is the bid range beyond the base
    schedules that a real-time market could dispatch in the quarter hour, which is also what the ramp test counts.

- ids: [FRPDY-BRQ007, FRPDY-BRQ008, FRPDY-BRQ009]
  question: The flexible ramp sufficiency test is existing functionality, and is not described.
  reading: >-
    The tests are worked out before the day's runs, from base schedules instead of the last dispatch. By the end of each
    quarter hour a BAA must be able to ramp to its forecast and its uncertainty requirement, within 1 MW. The diversity
    benefit lowers that requirement, as does a credit for the base transfer that it could take back, together by no
    more than its paths can bring in. A quarter hour that fails the capacity test fails in that direction too. A case
    may give the ISO's own results in sufficiency_overrides. Flow, tie and gas limits and transfer locks play no part.

- ids: [FRPDY-BRQ008, FRPDY-BRQ009]
  question: Every BAA is assumed to have base schedules.
  reading: Day-ahead schedules stand in for them. A BAA that has neither has no plan to test, and passes.

# Resource limits

- ids: [FRPDY-BRQ086]
  question: >-
    Appendix 6.4.13 gives a unit half an interval of ramp before it stops, which in RTD is a third of what RTPD planned
    the stop on.
  reading: >-
    Every market allows half a quarter hour. A unit that is still too high stays on until it has come down, and that is
    reported. One that has no offer cannot run, whatever its minimum up time, and any ramp that it lacks is reported.

- ids: [FRPDY-BRQ086]
  question: >-
    Appendix 6.4.13 ramps every resource from one interval to the next, and does not mention those that move only once
    a quarter hour or hour, a limit on a unit's first or last hour, or a run that has no earlier dispatch.
  reading: >-
    A slower resource has all the time of its step. A registered limit holds as well as the half interval of ramp. A
    resource whose last output is not known is taken to have been steady. A stop counts from the rerated Pmin and the
    configuration of the last interval online.

- ids: [FRPDY-BRQ086]
  question: Appendix 6.4 leaves out multi-stage generators, and does not say how fast an outage takes a resource down.
  reading: >-
    A plant holds no flexible ramp in the interval of a transition. What an outage or a VER's forecast takes away in a
    run's first interval goes at once, and uses no ramp.

- ids: [FRPDY-BRQ087]
  question: >-
    Nothing says whether flexible ramp may lie beyond a manual dispatch, whether a self-scheduled hourly block may be
    cut for part of its hour, or what storage does above a bid that ends below zero.
  reading: >-
    An instruction bounds flexible ramp, which could not be dispatched beyond it. A block is cut for the whole hour, and
    an LPT one is cut before any load is shed. Storage takes the MW between such a bid and zero at any price.

- ids: [FRPDY-BRQ087]
  question: Appendix 6.4.14 has a store sustain regulation up for 15 minutes in its formula, and for 30 in its text.
  reading: It is 30 minutes. Each product's time is set in rt_sustained_minutes.

- ids: [FRPDY-BRQ087]
  question: Appendix 6.4.14 allocates daily energy to a run's horizon, and does not say how.
  reading: >-
    A run may use the daily maximum, less what has been used and what the day-ahead schedule needs after the horizon.
    Pumped storage's minimum is allocated in the same way. Neither asks more of a run than that schedule does.

- ids: [FRPDY-BRQ087]
  question: Appendix 6.4.12 narrows a regulating resource to its regulating limits, which a case does not hold.
  reading: They are its operating limits, as in the day-ahead market.

# Minimum state of charge

- ids: [RAE-BRQ114]
  question: It gives no formula for the implied minimum.
  reading: >-
    It is the hour's minimum, less what the store gains between the end of the horizon and the end of the hour on its
    RTPD schedule. Where RTPD has none it is STUC's, and without that the store's full rate of charging.

- ids: [RAE-BRQ116]
  question: It does not rank the minimum against serving demand.
  reading: >-
    It ranks below serving demand and PT exports, and above LPT exports and supply self-schedules other than ETCs.

- ids: [RAE-BRQ117]
  question: RTPD6 is not defined, nor whose demand beta follows, nor what an RTPD forecast is for hours far ahead.
  reading: >-
    RTPD6 is the run that begins at half past, which has six intervals. Beta is that of the store's BAA, with its FRU
    requirement after the diversity benefit. An hour without an RTPD forecast has the day-ahead one. A case has one
    forecast and one set of outages, so every run of the day advises the same figure for an hour.
