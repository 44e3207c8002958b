# Where a document is unclear, and what Gridlex takes it to mean.
# "switch: true" marks a choice that changes money or awards; a parameter selects the other reading.

# DAME: Day-Ahead Market Enhancements

- ids: [DAME-BRQ-04130, DAME-BRQ-04395]
  question: >-
    The revision history of version 1.4 deletes DAME-BRQ-04130, the penalty price for imbalance reserves, yet
    its text still stands in the table. The row for resource prices of IRU at a scheduling point and intertie
    has a struck number run into its new one, and reads "0439004395".
  reading: DAME-BRQ-04130 is withdrawn. The row printed "0439004395" is DAME-BRQ-04395.

- ids: [DAME-BRQ-01000, DAME-BRQ-04010]
  question: >-
    The requirements size an imbalance reserve award by 30 minutes of ramp. The product table in Appendix
    6.2.1.2 sizes it by 15 minutes.
  reading: >-
    Thirty minutes of ramp count toward an award. Fifteen minutes is the longest start-up time with which an
    offline resource can receive one.

- ids: [DAME-BRQ-04008]
  question: >-
    The requirement bars only 60-minute reliability demand response resources (RDRR) from bidding imbalance
    reserves. The eligibility table in Appendix 6.2.1.1 bars every RDRR.
  reading: The eligibility table governs. No RDRR may bid IRU or IRD.

- ids: [DAME-BRQ-01060, DAME-BRQ-03060]
  question: >-
    Negotiated default availability bids are unavailable for a time after go-live. DAME-BRQ-01060 puts that
    time at one year. DAME-BRQ-03060 puts it at 18 months unless a market notice ends it.
  reading: >-
    The suspension lasts 18 months from go-live, or until a market notice if one comes sooner. Its length is
    a parameter.

- ids: [DAME-BRQ-02020, DAME-BRQ-02120]
  question: >-
    Two cross-references are out of date. DAME-BRQ-02020 looks for the data retention period in
    DAME-BRQ-02010, which does not set it. DAME-BRQ-02120 takes its regression inputs from "BRQ1110" and
    "BRQ1080", which do not exist.
  reading: >-
    The retention period is the one in DAME-BRQ-02011. "BRQ1110" means DAME-BRQ-02110, the mosaic input.
    "BRQ1080" means DAME-BRQ-02080, the net demand uncertainty.

- ids: [DAME-BRQ-02011]
  question: >-
    Symmetrical sampling takes 90 days backward and 90 days forward, but the days after a trade date have no
    data yet. The requirement is also silent on the hour that occurs twice when clocks go back in autumn.
  reading: >-
    The sample holds the 90 days before the trade date, and the 90 days that start on the same date one year
    earlier. The repeated autumn hour uses the samples of the hour that it repeats.

- ids: [DAME-BRQ-02320, DAME-BRQ-04132]
  question: >-
    The formula for the IRD demand curve multiplies a probability by -$150/MWh, so its prices are negative.
    DAME-BRQ-04132 describes the same prices as positive. The curve also needs quantiles between the low and
    high percentiles, and separate regressions need not yield them in order.
  reading: >-
    Demand curve prices are absolute values. A regression is fitted at every percentile of the grid, and the
    resulting curve is then made monotonic.

- ids: [DAME-BRQ-04180, DAME-BRQ-04190,  # day-ahead
        FRPDY-BRQ037, FRPDY-BRQ038, FRPDY-BRQ039, FRPDY-BRQ040,  # RTD
        FRPDY-BRQ041, FRPDY-BRQ042, FRPDY-BRQ043, FRPDY-BRQ044,  # RTPD
        FRPDY-BRQ045, FRPDY-BRQ046, FRPDY-BRQ047, FRPDY-BRQ048, FRPDY-BRQ049, FRPDY-BRQ050]  # STUC
  question: >-
    The factors that split a requirement among demand, solar and wind divide one uncertainty quantile by the
    sum of all three. The text of the formulas has lost its absolute-value bars, and the quantiles differ in
    sign. Nothing covers a zero denominator, or an area without solar or wind resources.
  reading: >-
    Every term is an absolute value, so the three factors add up to 1. If all three terms are zero, demand
    takes the whole requirement. If an area has no solar or no wind resource, demand takes that share.

- ids: [DAME-BRQ-04160, FRPDY-BRQ006, FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030]
  question: >-
    The formulas that bound the downward requirement leave it negative, except in FRPDY-BRQ018, which negates
    it. The FRPDY formulas have also lost the comma between the requirement and its maximum threshold.
  reading: >-
    Every market bounds its requirements in the form of DAME-BRQ-04160, where the requirement and the
    threshold are separate arguments. The bounded downward requirement is then stored as a positive MW figure.

- ids: [DAME-BRQ-04134A]
  question: >-
    The prose shares a BAA's imbalance reserve demand curve among its surplus zones. The formula below it is
    garbled and shows no such sharing.
  reading: >-
    The prose governs. Each segment of the BAA's curve is scaled by the zone's share of the distributed
    requirement, as FRPDY-BRQ074 and FRPDY-BRQ075 do for flexible ramp.

- ids: [DAME-BRQ-04136]
  question: The flow limit for the downward deployment scenario subtracts IRU awards, which are upward.
  reading: The downward scenario subtracts IRD awards, as the same constraint does in DAME-BRQ-04453.

- ids: [DAME-BRQ-04350, DAME-BRQ-04370, DAME-BRQ-04380]
  question: >-
    One line of the energy price in DAME-BRQ-04350 applies the IRD deployment factor to an IRU scenario. The
    IRU and IRD prices in DAME-BRQ-04370 and DAME-BRQ-04380 show no deployment factor at all.
  reading: >-
    The congestion of each deployment scenario carries that scenario's own factor. The deciding test is
    perturbation: a price is right if it predicts the cost of one more MW.

- ids: [DAME-BRQ-04331, DAME-BRQ-04332, DAME-BRQ-05144]
  question: >-
    The state-of-charge limits and envelopes in DAME-BRQ-04331 and DAME-BRQ-04332 average an award over its
    own hour and the next. DAME-BRQ-05144 claims to apply the same constraints in RUC, but it uses one hour's
    award and exchanges the labels of the upper and lower envelopes.
  reading: >-
    DAME-BRQ-04331 and DAME-BRQ-04332 govern, in RUC too. Whatever its label, the envelope that upward awards
    drain is the one that must stay above the minimum state of charge. The two-hour average is the default,
    and a parameter selects the single hour.
  switch: true

- ids: [DAME-BRQ-05030]
  question: >-
    The text still mentions unmitigated bids in RUC runs of 48 and 72 hours, although version 1.4 struck
    those runs.
  reading: RUC covers only the 24 hours of the trade day, and uses mitigated RCU bids in all of them.

- ids: [DAME-BRQ-06100]
  question: The last line of the export-direction FRD price refers to the shadow prices of FRU.
  reading: That line means FRD, like the rest of the FRD price.

- ids: [DAME-BRQ-07600]
  question: >-
    The requirement takes the ramp rate at the day-ahead energy schedule. The glossary takes it at the
    schedule plus the IRU award, or minus the IRD award.
  reading: The ramp rate is the one at the day-ahead energy schedule, as version 1.1 says.

- ids: [DAME-BRQ-07610]
  question: >-
    Ex-post capacity in the fifteen-minute market is to follow the existing RTD calculation. The document
    does not give that calculation.
  reading: >-
    Ex-post capacity is the tightest of the limits that apply to the resource: its economic limit, any derate
    or rerate, its forecast and its e-tag.

- ids: [DAME-BRQ-09160]
  question: >-
    The tier-1 IRD quantity for generation is printed as max(0, MaxExCap - day-ahead schedule). That would
    charge every unit that has headroom. The note beside it speaks of rerates and self-schedules, which raise
    a unit's minimum.
  reading: >-
    The quantity is max(0, MinExCap - day-ahead schedule), with the minimum ex-post capacity. A parameter
    selects the printed formula.
  switch: true

- ids: [DAME-BRQ-09160, DAME-BRQ-09540]
  question: >-
    The imbalance reserve cost in DAME-BRQ-09160 adds the surplus amount to the requirement amount. The
    congestion revenue in DAME-BRQ-09540 subtracts it.
  reading: >-
    Surplus is the part of the requirement that was not bought, so it lowers the cost and is subtracted. A
    parameter selects the printed addition.
  switch: true

# FRPDY: Flexible Ramp Product, Deliverability

- ids: [FRPDY-BRQ017, FRPDY-BRQ018, FRPDY-BRQ104]
  question: >-
    Three IDs are misprinted. The five-minute FRD requirement of the passing group is labelled "BRQ117", a
    number that a settlement requirement also has. The row after it is labelled "BRQ18". The broadcast of
    procurement shadow prices is labelled "FRPDY-104".
  reading: The three rows are FRPDY-BRQ017, FRPDY-BRQ018 and FRPDY-BRQ104, in that order.

- ids: [FRPDY-BRQ026, FRPDY-BRQ029, FRPDY-BRQ047, FRPDY-BRQ050]
  question: >-
    In the last three hours of STUC there is one flexible ramp requirement for the whole EIM area, but the
    demand, solar and wind factors are per BAA. No step leads from the one to the other.
  reading: >-
    The area's requirement is first shared among its BAAs in proportion to demand. Each BAA's own factors
    then split its share.

- ids: [FRPDY-BRQ080, FRPDY-BRQ081]
  question: >-
    Appendix 6.4.8 limits the net transfer of a BAA that failed a sufficiency test by its base transfer alone.
    The requirements also take account of its transfer in the interval before the failure.
  reading: The requirements govern. The limit is the looser of the base transfer and the previous transfer.

- ids: [FRPDY-BRQ122]
  question: >-
    The sentence joins "grid management charges" to forecasted movement and uncertainty awards with "or".
    Taken literally, it forbids settling flexible ramp at all.
  reading: >-
    The word "or" is a misprint of "for". Forecasted movement and uncertainty awards are settled, but bear no
    grid management charge.

- ids: [FRPDY-BRQ073A]
  question: >-
    The real-time objective function in Appendix 6.4.3 subtracts the pumping cost of pumped-storage hydro,
    although it adds every other cost.
  reading: The sign is right. The pumping cost is what the pump is willing to pay, so it counts as a benefit.

- ids: [FRPDY-BRQ054, FRPDY-BRQ060, FRPDY-BRQ067, FRPDY-BRQ085]
  question: >-
    In Appendix 6.4.11, some equations of the downward deployment scenario range over BAAs by their result in
    the upward sufficiency test. They concern the distribution of the requirement to load, the distribution
    of surplus, and net transfers.
  reading: Every downward equation groups the BAAs by their result in the downward test.

- ids: [FRPDY-BRQ086]
  question: >-
    In Appendix 6.4.13, the downward ramp constraint multiplies regulation down by the ancillary services
    adjustment factor (ASF) twice. The limit for a resource that is shutting down uses its upward ramp
    capability.
  reading: The factor applies once. The shut-down limit uses the downward ramp capability.

- ids: [FRPDY-BRQ087]
  question: >-
    In Appendix 6.4.14, the limits on a storage resource's upward awards have the state of charge on both
    sides, which would allow no award. The first term has lost the underline that marks a minimum.
  reading: >-
    The first term is the minimum state of charge. The state of charge must cover that minimum plus the energy
    that sustains the upward awards.

# RAE: Resource Adequacy Enhancements, Track 1

- ids: [RAE-BRQ115.1]
  question: >-
    The row after RAE-BRQ115, on dispatching resources to meet a minimum state of charge, has no ID.
  reading: It is a requirement of its own, and Gridlex calls it RAE-BRQ115.1.

- ids: [RAE-BRQ022, RAE-BRQ128]
  question: >-
    Version 3.1 revised both requirements, and the struck text runs into its replacement. RAE-BRQ022 seems to
    name both CIRA and WebOMS as the system that spares a started outage. RAE-BRQ128 seems both to limit its
    report to days with a RUC shortfall and to publish it for every day.
  reading: >-
    WebOMS, not CIRA, spares an outage that has started. The report covers all trade dates and hours, with or
    without a shortfall.

- ids: [RAE-BRQ100, RAE-BRQ102, RAE-BRQ105]
  question: >-
    Only the introduction says that a RUC shortfall triggers the minimum state of charge. The requirements
    calculate it after RUC with no such condition, and enforce it "when triggered". They also give the
    critical hours as clock times, while the algorithm counts hours ending.
  reading: >-
    The minimum is calculated whether or not RUC falls short. It binds only after a RUC shortfall and an
    operator's approval. The period from 16:00 to 20:00 is hours ending 17 to 20.

- ids: [RAE-BRQ100]
  question: >-
    The second example, in Appendix 6.2.1.2.2, shows a minimum state of charge of 30 MWh in hour 9. The
    algorithm in Appendix 6.2.1.1 does not produce that figure.
  reading: The algorithm governs. The minimum in hour 9 is 0 MWh.

- ids: [RAE-BRQ011]
  question: >-
    Case 2a' in Appendix 6.2.2.5 gives its first outage a substitution obligation of 60 MW, on a resource
    with only 55 MW of RA capacity.
  reading: >-
    The stacking rule of RAE-BRQ011 governs. A 60 MW curtailment from a Pmax of 100 MW leaves 40 MW, so the
    obligation is 55 - 40 = 15 MW.

- ids: [RAE-BRQ003, RAE-BRQ005, RAE-BRQ008, RAE-BRQ011]
  question: >-
    The examples in Appendices 6.2.2.6 and 6.2.2.7 show substitution obligations for forced outages, although
    the process covers planned outages only. Appendix 6.2.2.7 also opens the 45-day evaluation window for June
    on 15 April.
  reading: >-
    A forced outage takes its place in the stack of curtailments, but owes no substitution. The window for
    June opens on 17 April, 45 days before 1 June, as in Appendix 6.2.2.8.

# EIM20: Energy Imbalance Market Enhancements 2020

- ids: [EIM20-BRQ-206, EIM20-BRQ-210]
  question: >-
    The requirements count a manual dispatch that covers at least 30 minutes of the hour. The text of
    Appendix G asks for more than 30 minutes.
  reading: An instruction of exactly 30 minutes counts, as it does in the examples of Appendix G.

- ids: [EIM20-BRQ-210]
  question: >-
    A Fixed instruction is said to override Max and Min instructions, yet a Max instruction wins in example 2
    of Appendix G and a Min instruction wins in example 4. The appendix also describes the sign of a deviation
    in words that contradict the formulas.
  reading: >-
    A Fixed instruction overrides another only where the two overlap in time. Otherwise the instruction with
    the largest absolute deviation wins. Signs follow the formulas, so an instruction above the base schedule
    gives a positive deviation.

- ids: [EIM20-BRQ-405]
  question: >-
    The revision history keeps load conforming data for a rolling 90 days, while the requirement keeps
    advisory data for 7. In the mock-up in Appendix E.3, forecast and conforming do not add up to the total.
  reading: Advisory data is kept for a rolling seven days. The figures in the mock-up are placeholders.

# EIBPR: EDAM ISO BAA Participation Rules, Track A

- ids: [EIBPR-BRQ-004, EIBPR-BRQ-006]
  question: >-
    EIBPR-BRQ-004 describes a confidence factor of 1 as maximum risk and 0 as no risk. In the formula of
    EIBPR-BRQ-006, a higher factor allows more export, which suits an hour of low risk.
  reading: >-
    The formula governs. The confidence factor is the share of non-RSE-eligible supply that counts toward the
    net export limit.

- ids: [EIBPR-BRQ-012C, EIBPR-BRQ-012F]
  question: >-
    The settlements of energy and reliability capacity transfers are called "non-binding", yet their amounts
    are allocated to scheduling coordinators.
  reading: >-
    The amounts are calculated and allocated, and are marked as advisory. Only the allocation of reliability
    capacity is due, because EIBPR-BRQ-012G settles it financially.

- ids: [EIBPR-BRQ-141]
  question: >-
    The requirement names three surcharges for failing the resource sufficiency evaluation. Their formulas are
    in the EDAM Implementation specification, which is not among Gridlex's sources.
  reading: >-
    A surcharge is the deficiency times a price for its category. A case may supply the amounts instead. The
    on-peak hours are a parameter.

- ids: [EIBPR-BRQ-200]
  question: >-
    The text measures the true-up against the Component 3 requirement. Its title and the example in Appendix
    A.4 measure it against the total recoverable revenue requirement.
  reading: The true-up is measured against the total requirement.

- ids: [EIBPR-BRQ-257]
  question: >-
    A BAA's share of collected access charge revenue is its own requirement over the requirements of "all
    other" BAAs. Shares formed in that way do not add up to one.
  reading: >-
    The denominator is the sum over all EDAM BAAs, including the one that is paid. A parameter selects the
    printed denominator.
  switch: true

- ids: [EIBPR-BRQ-166, EIBPR-BRQ-185, EIBPR-BRQ-200, EIBPR-BRQ-202]
  question: >-
    Appendix A.4 projects a Component 2 amount in year 1, which EIBPR-BRQ-185 sets to zero. From year 3 it
    shows Component 1 without the cap for the BAA, but with the cap for its PTOs. Its Component 2 also
    includes upgrades that Appendix A.2 does not show.
  reading: >-
    EIBPR-BRQ-166 and EIBPR-BRQ-185 govern: the cap holds in every year, and Component 2 is zero in year 1.
    The true-ups of Appendix A.4 are reproduced from the projected and actual totals that it prints.

- ids: [EIBPR-MSIM-300]
  question: The scenario gives a stressed status for every hour except hours ending 13 to 16.
  reading: Hours ending 13 to 16 are not stressed.
