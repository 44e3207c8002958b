- ids: [FRPDY-BRQ032, FRPDY-BRQ034, FRPDY-BRQ091, FRPDY-BRQ093]
  question: >-
    A passing BAA's price adds the shadow price of its net transfer to that of the group's procurement. The group's
    constraint is the sum of its BAAs' transfer constraints, so only the total of the two prices is determined.
  reading: >-
    Each BAA has one constraint, whose shadow price is that total. The group's price is reported as that of its BAA
    with the most usual load, and each other BAA's transfer price is the difference.

- ids: [FRPDY-BRQ080, FRPDY-BRQ081]
  question: Nothing says which market's transfer counts for the interval before a failed one.
  reading: >-
    RTPD's latest for the quarter hour before, in all three markets. Without one, only the base transfer counts. The
    limit gives way at a penalty.

- ids: [FRPDY-BRQ082, FRPDY-BRQ083, FRPDY-BRQ084, FRPDY-BRQ085]
  question: >-
    Transfers move between zero and their limits in the deployment scenarios. Locked ones are not mentioned.
  reading: >-
    A path stands for an import and an export ETSR, and so moves between its two limits. A path that the run cannot
    move for energy does not move for flexible ramp either.

- ids: [FRPDY-BRQ088, FRPDY-BRQ089, FRPDY-BRQ094, FRPDY-BRQ095, FRPDY-BRQ103]
  question: >-
    Prices include a marginal greenhouse gas price, but the model that gives it is in another document.
  reading: >-
    In an hour with greenhouse gas bids, the regulation area's net import on all but base paths is attributed to the
    bidders, each up to its bid and its output. The component is minus the cost of one more MW of that outside the
    area, and zero inside, since FRPDY-BRQ103 adds it only outside. The energy component is the rest of the BAA's
    balance price, so full transfer limits show there and not as congestion.

- ids: [FRPDY-BRQ089, FRPDY-BRQ095]
  question: Congestion is broken down by congestion distribution factors, which are not defined.
  reading: >-
    A case may give them for a branch or a nomogram. Any other limit is wholly its owner's, and an ITC or ISL is the
    BAA's that its tie leads into.

- ids: [FRPDY-BRQ103]
  question: >-
    The price adds a BAA's balance price to the system's unless the BAA is CISO, and picks ITCs and ISLs by the intertie
    or, for CISO, by its scheduling point. The appendix that it refers to is not in the document.
  reading: >-
    The first two terms together are the energy component of the path's from_baa. The limits are those of the tie that
    transfer_ties names, if that tie leads into from_baa or from_baa is CISO. A transfer is held by its path's limits,
    and does not itself count against an ITC or ISL.

- ids: [FRPDY-BRQ108, FRPDY-BRQ110, FRPDY-BRQ111]
  question: >-
    CISO's contingencies are handled by dispatches of their own (RTCD and RTDD), which are not described. Nothing says
    what holds for an interval that no run has advised.
  reading: >-
    RTD stands for them. From the first run that begins in a contingency, the BAA's net transfer is held at RTD's
    advice, or else at RTPD's. If the BAA is CISO, the other BAAs' schedules, awards, transfers and prices stay as they
    were advised and become binding. An interval that was never advised takes the results of the run at hand.

- ids: [DAME-BRQ-06120]
  question: The formula breaks off after the nodal price of FRU.
  reading: >-
    As the title says, a resource on a tie gets the FRU and FRD prices of DAME-BRQ-06100 for the direction in which it
    trades.
