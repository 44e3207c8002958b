# The integrated forward market: where DAME is unclear, and what Gridlex takes it to mean.

- ids: [DAME-BRQ-04004]
  question: >-
    Constraints are switched one by one or in groups, but the requirement does not say what one constraint is,
    nor which switch wins when a constraint and its group disagree.
  reading: >-
    A switch covers one branch with all its ratings, or one contingency with all the branches that it loads, in
    one direction. Groups are groups of branches, and a branch's own switch wins. An operator's switch comes
    ahead of the case's table for the same thing. It holds from a trade date whose market has not begun, until it is
    turned again or released.

- ids: [DAME-BRQ-04005]
  question: A deployment factor times a shift factor should exceed a tolerance, whose value is not given.
  reading: >-
    The tolerance is zero. Flows and prices count every shift factor, so any positive deployment factor meets it.
    A factor of zero takes that scenario out of the market. shift_factor_threshold is not this tolerance: it decides
    which shift factors are listed, by their own size.

- ids: [DAME-BRQ-04005, DAME-BRQ-04136, DAME-BRQ-04350]
  question: >-
    The flow limits of DAME-BRQ-04136 scale only reserve, surplus and requirement by the deployment factor. The
    energy price of DAME-BRQ-04350 scales the deployment scenarios' congestion by it too.
  reading: >-
    The flow limits govern. Energy counts in full in a deployment scenario, so that scenario's congestion enters
    the LMP without a factor, and IRUMP and IRDMP with it. Only then does each price predict the cost of one
    more MW.

- ids: [DAME-BRQ-04131, DAME-BRQ-04134]
  question: >-
    The IRU curve is flipped, while the IRD curve lies on negative MW and is shifted. Nothing says at what price
    a short curve is extended, or what a requirement without a curve is worth.
  reading: >-
    Both curves are held as positive MW, on which the flip and the shift are the same step: surplus is the
    requirement less the MW bought. A short curve is extended at its last price. A requirement without a curve
    is worth the cap throughout.

- ids: [DAME-BRQ-04132]
  question: A received curve's quantities are sorted, and it is not said whether their prices move with them.
  reading: >-
    Prices end up falling, whether they came in that order or each with its quantity. A curve whose prices do
    neither is refused.

- ids: [DAME-BRQ-04134A, DAME-BRQ-04135]
  question: >-
    The redlined sentence that limits surplus can be read as a limit on each zone or on the BAA's total. Its
    formula limits the total.
  reading: >-
    Each zone is limited to the requirement distributed to it. That follows from giving each zone its share of
    the demand curve, and it implies the limit on the total.

- ids: [DAME-BRQ-04136, DAME-BRQ-04310]
  question: >-
    DAME-BRQ-04136 has an upper and a lower flow limit in each deployment scenario. DAME-BRQ-04310 pairs the
    upward scenario with upper limits and the downward one with lower limits.
  reading: >-
    Both directions of flow are limited in both scenarios, since the sign of a flow depends only on which end of
    a branch is named first.

- ids: [DAME-BRQ-04136, DAME-BRQ-04230, DAME-BRQ-04232]
  question: >-
    The constraints are written as changes from an AC power flow, which the documents take for granted. They do
    not say how loaded a constraint must be to count as critical.
  reading: >-
    Flows are linear DC flows of the whole schedule, with distributed load as the reference. Every
    branch is screened in every scenario and contingency. A limit is critical once a trial solution breaks it or
    comes close to it, and the final solution is screened again.

- ids: [DAME-BRQ-04137]
  question: The requirement does not say how a surplus zone's shift factor is formed, or for which constraints.
  reading: >-
    It is the mean of its nodes' shift factors, weighted by the requirement at each, so it varies by hour and
    direction. It is published for the limits that bind in a deployment scenario.

- ids: [DAME-BRQ-04200, DAME-BRQ-04210, DAME-BRQ-04220, DAME-BRQ-04451]
  question: >-
    The sums in the distribution factors have no stated range. Nothing covers a negative forecast, an hour with
    no solar or wind forecast at all, or a resource that has no node.
  reading: >-
    Each factor is a share within one BAA. Load distribution factors come from each energized node's typical
    load. A negative forecast counts as zero, and demand bears the part of a kind that has no forecast. A
    resource without a node is spread like its BAA's load. One that connects in another BAA bears its own BAA's part
    at that node, which counts in every surplus zone of its own BAA pro rata.

- ids: [DAME-BRQ-04280]
  question: Reserve is procured for each BAA and for the EDAM area, and a case may give some BAAs no requirement.
  reading: >-
    An EDAM BAA on an open path then needs 0 MW, so that it may hold reserve for the others or pass it on. So does one
    with reserve bids, so that they are mitigated and priced like any others.

- ids: [DAME-BRQ-04290, DAME-BRQ-04300]
  question: Both requirements add imbalance reserves to existing constraints, which they do not write out.
  reading: >-
    The constraints are those of FRPDY Appendices 6.4.12 and 6.4.13, with IRU and IRD in place of flexible ramp.
    Regulation may lie outside the energy bid, and its range is the operating range. A first or last hour has
    half an hour of ramp. Every product's share of the ramp is 1 unless it is set otherwise.

- ids: [DAME-BRQ-04300]
  question: >-
    The factor of 2 for a resource that stays online is not called configurable, though the 30 minutes behind it
    are. Nothing says how IRU and non-spinning reserve share an offline unit, or how a resource ramps from an
    initial output that its first hour's limits exclude.
  reading: >-
    The factor is the hour divided by the minutes of DAME-BRQ-04010. An offline unit's two awards each fit what
    it can reach in their own time, and together fit the larger reach. An initial output drops at once
    to a derate or a forecast. One outside the first hour's bid ramps toward it, and jumps only what an hour of ramp
    leaves, with a warning. A self-schedule can be cut, so its range reaches down to Pmin, or for storage to 0 MW.
    So can the charging that lies above the end of a bid.

- ids: [DAME-BRQ-04454]
  question: >-
    The hub is priced by "PIME logic", which is defined elsewhere, and its price is broken down by BAA without
    saying which BAA a constraint belongs to.
  reading: >-
    The hub is priced from its own shift factors. As none is dropped, that equals the mean of its nodes' prices
    by the hour's weights. A branch's congestion is counted to its owner, and that between islands to the hub's
    own BAA.
