# Readings of operator actions, elections and filings.

# Minimum state of charge

- ids: [RAE-BRQ101, RAE-BRQ103, RAE-BRQ108]
  question: Critical hours are set before RUC, and approval follows publication. Neither has a time of day.
  reading: >-
    RUC begins at 12:00 and results are published at 13:00, on the day before the trade date. Both are
    parameters. A setting names its first trade date. Approval and transfer end when the trade date begins.

- ids: [RAE-BRQ108]
  question: It does not say whether a second transfer needs a second approval, or whose RUC shortfall counts.
  reading: >-
    Each transfer needs an approval of its own, and the last transfer stands in the meantime. A shortfall in any
    hour in the store's own BAA counts. Without one a transfer is accepted, and binds nothing.

- ids: [RAE-BRQ115]
  question: It does not say who confirms a deactivation, or how soon.
  reading: >-
    Any operator may confirm, until the day ends. Enforcement stops at the confirmation, and that includes the
    end of the hour under way.

- ids: [RAE-BRQ118]
  question: It does not say which run a change of the switch first reaches.
  reading: RTPD6 runs once an hour, and takes the setting with which that hour begins.

# Contingencies

- ids: [EIM20-BRQ-040, EIM20-BRQ-042, EIM20-BRQ-045]
  question: >-
    An EIM operator chooses all markets or none, and the limit counts the EMS's activations. What "none" does is
    not said, nor whether the ISO has a limit.
  reading: >-
    Choosing none releases the contingency to the EMS's setting. The limit counts what is active, so deactivating
    an EMS activation makes room and releasing it needs room. Every BAA but the ISO's is an EIM operator's, and
    the ISO has no limit.

# The RA true-up

- ids: [DAME-BRQ-13013, DAME-BRQ-13015]
  question: >-
    Flags that differ mean Opt-Out at once, yet only mutual changes are given a first day. One party's
    withdrawal has none.
  reading: >-
    One party's withdrawal opts the pair out, from the day that a mutual change would have. The pair's state
    shows the match at once, and its flag for a trade date follows the dates.

- ids: [DAME-BRQ-13015]
  question: The ends of the 60 days and of the three years are not exact.
  reading: >-
    An election reaches back if it is completed by the end of the 60th day after go-live, or before go-live. The
    third anniversary is the first day of Opt-Out for all. Later elections are accepted and have no effect.

# Negotiated default availability bids

- ids: [DAME-BRQ-03070, DAME-BRQ-03080]
  question: >-
    Each product has its own bid, but only IRU and RCU are negotiated, and the downward ones must be consistent
    with them. A bid may also be a formula, of no stated form.
  reading: >-
    IRD takes the price of IRU, and RCD that of RCU. A case gives a formula's result for the day, or a different
    downward price, in negotiated_dabs, which comes before any negotiation in the log.

- ids: [DAME-BRQ-03060]
  question: A request must be above the calculated bid. Nothing is said of a price that ends up at or below it.
  reading: The calculated bid then applies, product by product, however the price was settled.

- ids: [DAME-BRQ-03070]
  question: It does not say how its periods are counted, or what happens when the ISO misses one.
  reading: >-
    Each count starts on the next day, and the 60 days start from the rejection. Business days leave out weekends
    and the case's holidays. A late answer or informational filing is marked overdue and is still taken.

- ids: [DAME-BRQ-03070]
  question: It does not say what becomes of an earlier bid during a renegotiation or a filing with FERC.
  reading: >-
    The earlier bid holds until a new one takes effect, and does not return afterwards. The calculated bid
    applies from the day after a filing with FERC until the order takes effect or the filing is given up.

# Recoverable revenue

- ids: [EIBPR-BRQ-216, EIBPR-BRQ-270]
  question: The deadline is an intention for October, without a day or a consequence. Go-live is not on 1 January.
  reading: >-
    The deadline is 31 October. A late attestation is flagged, and never applies before the day after it is made.
    The first year may begin at go-live. In a year without an attestation, Components 1 and 2 and the gross load
    carry on, and Component 3 and the true-up are zero.

- ids: [EIBPR-BRQ-217]
  question: It does not say whether a PTO may attest while its review is open.
  reading: The review must be resolved first.

- ids: [EIBPR-BRQ-167, EIBPR-BRQ-180, EIBPR-BRQ-270]
  question: >-
    Components 1 and 2 are fixed until an event changes them, yet each year's affidavit states them again.
  reading: >-
    The first attestation sets them, and a later one must repeat them as changed since. The ISO enters a
    re-assessment for each PTO that a change of footprint affects. Each change names its effective date, which may
    be any later day.
