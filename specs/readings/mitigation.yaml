# Market power mitigation and default energy bids: where DAME is unclear, and what Gridlex takes it to mean.

- ids: [DAME-BRQ-01220, DAME-BRQ-03090]
  question: The grid management rates are named and dated, but neither their amounts nor the bid's formula is given.
  reading: >-
    The amounts in posted_gmc_rate are placeholders, to be replaced with the ISO's posted rates. A cost-based
    default energy bid is 110% of fuel, other costs and the rates of the resource's BAA, the market services
    rate included. One curve serves the day-ahead and real-time markets, and a case may supply its own.

- ids: [DAME-BRQ-04240, DAME-BRQ-04250, DAME-BRQ-05021]
  question: The requirements extend an existing competitive path assessment, which they do not describe.
  reading: >-
    A binding limit is competitive if the counter-flow in use is still on offer without the three largest
    portfolios that are not net buyers. A supply resource counts from a shift factor of 0.02, with all that its
    energy bid offers, whatever its ramp rate, but for no more than its stored or daily energy, use limits and tie
    allow. Virtual supply counts for what cleared, and a wheel not at all. In RUC a seller counts for the highest
    RUC schedule that it could have. Intertie, transfer and net export limits are not assessed.

- ids: [DAME-BRQ-04240, DAME-BRQ-05025]
  question: Counter-flow and the competitive price depend on the reference of the shift factors, which is not named.
  reading: >-
    Both passes measure against the nodes in mitigation_references, which should lie where supply is
    competitive. A case that names none gets the distributed load, except on a limit that feeds a pocket with most
    of the load. There, if half the supply by Pmax has shift factors above 0.5 along the flow, the mean of its nodes is
    the reference.

- ids: [DAME-BRQ-04005, DAME-BRQ-04240, DAME-BRQ-04250]
  question: >-
    DAME-BRQ-04240 counts whole IRU and IRD awards as counter-flow, while DAME-BRQ-04005 wants mitigation to
    take the deployment factors into account.
  reading: >-
    An award counts for the part of it that is deployed, as it does in the flow limit. The two agree at the
    default factor of 1. The uncompetitive part of an IRU price is that of the IRU scenario, times its factor.

- ids: [DAME-BRQ-04240, DAME-BRQ-04250, DAME-BRQ-05025]
  question: >-
    Energy and IRU mitigation cover the "applicable" resources, which are not listed. Only RCU is given a
    threshold.
  reading: >-
    The threshold of 0.02 $/MWh serves all three. Energy and IRU bids are mitigated for the types marked
    mitigable, which leaves out virtual bids, demand, demand response and imports that are not dynamic. A
    store's whole curve is mitigated, charging included, so that it still rises. RCU is mitigated for all supply
    inside the market's BAAs. A resource that is marked exempt or has no node is never mitigated, and an energy bid
    without a default energy bid is left as it is and reported.
