# Readings of DAME's Master File and bidding rules.

# Eligibility and certified capacity

- ids: [DAME-BRQ-01000, DAME-BRQ-01010]
  question: >-
    The eligibility table has one row for non-generator storage, limited to one side of zero for each
    direction, and another for energy storage resources, without that limit. The formulas use Pmax - Pmin for
    every resource.
  reading: >-
    They are two resource types. An ngr is eligible and certified upward on 0 to Pmax and downward on Pmin to
    0. Its day-ahead awards in one direction together fit what its bid and any derate leave of that side, wherever
    its schedule lies. The types storage and hybrid use their whole range. Each part of a co-located resource is
    entered as a resource of its own type.

- ids: [DAME-BRQ-01000, DAME-BRQ-04008]
  question: >-
    The eligibility table wants a short-start generator at Pmin or above before it holds IRU. Yet the formula
    for certified IRU counts what a unit reaches from cold.
  reading: >-
    A unit that starts within 15 minutes may hold IRU while it is offline. Any slower unit must be running, as
    the table says.

- ids: [DAME-BRQ-01000, DAME-BRQ-04008]
  question: >-
    The eligibility table gives participating load a generator's conditions on its energy schedule, and leaves
    those of solar and wind to be decided.
  reading: >-
    A participating load is treated like an export: it gives IRU by taking less, and IRD by taking more. Solar
    and wind follow a generator's conditions, with the forecast as their upper limit.

- ids: [DAME-BRQ-01000, DAME-BRQ-04010]
  question: Certification uses a fixed 30 minutes of ramp, while the market's 30 minutes can be configured.
  reading: One parameter, ir_ramp_minutes, sets both, so a longer time is not undone by the certified MW.

- ids: [DAME-BRQ-01000, DAME-BRQ-01010]
  question: Certification takes the highest ramp rate of one curve, and a resource may register a rate each way.
  reading: Each product goes by the highest rate in the direction in which deploying it moves the resource.

- ids: [DAME-BRQ-04008, DAME-BRQ-04020]
  question: The eligibility table lists imports and exports, and not the legs of a wheel.
  reading: A leg sells no capacity in any market, since the other leg would move with it and undo the delivery.

- ids: [DAME-BRQ-01010]
  question: >-
    A note forbids awarding both RCU and RCD to one resource or configuration, and the eligibility table says
    which units need an energy schedule for either. Neither is Master File data.
  reading: Both are conditions on RUC's awards, which DAME-BRQ-05050 carries.

# Default availability bids

- ids: [DAME-BRQ-01040, DAME-BRQ-01060, DAME-BRQ-01080]
  question: >-
    Up and down products should be ranked alike, but nothing is said of a submission in which they are not.
  reading: >-
    Both rankings are refused and the default applies. A product left unranked counts as having the default. A
    null ranking is the absence of a row.

- ids: [DAME-BRQ-01060]
  question: The suspension of negotiated bids runs from go-live, and the requirement gives no date for that.
  reading: Go-live is the parameter dame_go_live, set to 1 May 2026.

# Hubs and areas

- ids: [DAME-BRQ-01150]
  question: >-
    The hub's default factors come from normalising load, solar and wind factors together. Each of those sets
    already adds up to 1, and their weights against each other are not given.
  reading: >-
    Every node weighs in MW: its typical load, if it is energized, plus the Pmax of its solar and wind
    resources. The market itself spreads each hour's requirement by that hour's allocation factors.

- ids: [DAME-BRQ-01200, DAME-BRQ-04008, DAME-BRQ-05000]
  question: The bidding system and RUC read the EDAM flag, but its effect is left to the EDAM documents.
  reading: >-
    Until a BAA is flagged and its date has come, its imbalance reserve requirement and its IR and RC bids are
    rejected, and no RCU bid is inserted for its resources.

# Capacity bids

- ids: [DAME-BRQ-04080, DAME-BRQ-04090]
  question: An energy bid must cover a capacity bid. What becomes of one that is not covered is left open.
  reading: >-
    The bid is cut to the economic range of the energy bid, and rejected if there is none. Pmin counts toward
    that range for an upward product if the unit can start in time and has no self-schedule. Only a VER's RCU
    is exempt; its RCD is not.

- ids: [DAME-BRQ-04080, DAME-BRQ-04090]
  question: >-
    DAME-BRQ-04080 caps a bid at the forecast. A note to DAME-BRQ-04090 says that the bidding system has no
    forecast, and leaves that limit to the markets.
  reading: >-
    A VER's IRU and IRD bids are cut to its forecast during validation, to 0 MW if need be. Its RCU and RCD
    bids are not, since DAME-BRQ-05005 trims them in RUC.

- ids: [DAME-BRQ-04080, DAME-BRQ-04090, DAME-BRQ-05000]
  question: >-
    Bids are capped at Pmax, which says nothing of how fast an NGR can charge. And DAME-BRQ-05000 would extend
    a storage resource's RCU bid over a range that is wider than Pmax.
  reading: >-
    An NGR's downward bids are capped at its charging limit instead. Every other bid is capped at Pmax,
    whether it was submitted, extended or inserted.

- ids: [DAME-BRQ-04030, DAME-BRQ-04031]
  question: >-
    The notes to DAME-BRQ-04030 have RUC extend a VER's RCU and RCD bids to its forecast, and take VERs out of
    the allocation of reliability capacity costs. The revision history shows that the extension to the
    forecast was removed from DAME-BRQ-05005.
  reading: >-
    RCU is extended to the certified capacity (DAME-BRQ-04031) and then trimmed to the forecast in RUC
    (DAME-BRQ-05005). An RCD bid is never extended. RUC's own forecast limit is DAME-BRQ-05090, and the cost
    allocation is DAME-BRQ-09180.

# Must-offer obligations

- ids: [DAME-BRQ-04040]
  question: Flex RA is a number of MW, and the requirement does not say where in a resource's range they lie.
  reading: >-
    They are counted up from Pmin, or from the foot of a storage resource's curve. What then does not fit
    under Pmax is inserted below the curve, as charging. A self-schedule above Pmin is rejected whole, however
    little Flex RA the resource has.

- ids: [DAME-BRQ-04040]
  question: A note obliges resources that win IRU or IRD to offer in real time.
  reading: DAME-BRQ-06010 carries that obligation.

- ids: [DAME-BRQ-04040, DAME-BRQ-04060]
  question: >-
    Inserting the default energy bid is called existing practice, and is described only for RA capacity with
    no bid at all.
  reading: >-
    The case supplies the default energy bid. It fills whatever part of the RA capacity is not offered, with
    generic RA counted from zero MW. Its prices give way where the curve would otherwise fall. A unit whose RA
    lies within Pmin is offered at Pmin. An NGR under regulation energy management owes neither energy nor RCU.

- ids: [DAME-BRQ-04060, DAME-BRQ-05000]
  question: >-
    DAME-BRQ-04060 speaks of RCU for the RA capacity, up to the upper economic limit. DAME-BRQ-05000 sizes the
    bid by the energy bid's range and the certified capacity, without regard to the RA MW.
  reading: DAME-BRQ-05000 governs. Any RA in an hour obliges the resource over its whole energy bid.

- ids: [DAME-BRQ-04070]
  question: >-
    A bid is inserted for a supporting resource that has none. Nothing is said of one that is too small, or of
    a supporting resource that is also RA.
  reading: >-
    A small bid is extended at its own price. A resource with several obligations owes the largest, within its
    certified capacity and Pmax. The exports' MW are owed even where the resource's energy bid is narrower.
