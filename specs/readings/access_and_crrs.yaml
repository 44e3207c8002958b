# The access charge, sufficiency surcharges and CRRs: what is unclear, and what Gridlex takes it to mean.

- ids: [EIBPR-BRQ-141, EIBPR-BRQ-144]
  question: They define neither the on-peak hours nor the way in which transfers "help cure" a deficient BAA.
  reading: >-
    As in EIBPR-MSIM-303A, hours ending 7 to 20 are on-peak, from Monday to Saturday except on holidays. A BAA helps
    upward by its net export of energy in the hour, and downward by its net import, on paths to other EDAM BAAs. Each
    direction reverts to hourly eligibility by itself. Revenue that no BAA earns goes to the unallocated account. The
    surcharge prices are placeholders, and have no tiers.

- ids: [EIBPR-BRQ-160, EIBPR-BRQ-161, EIBPR-BRQ-166]
  question: The three years are not dated, and the limit is said not to change although its terms change with EDAM.
  reading: >-
    They are the three calendar years before the one in which the location converts. The limit is worked out again
    only when a BAA joins or leaves, as Component 1 is, and until a location converts it counts with the years before
    go-live. The increment is the difference between the capped amounts after and before the latest such day
    up to the end of next year. A location that converts later than that needs only the years before go-live.

- ids: [EIBPR-BRQ-184, EIBPR-BRQ-185]
  question: The ratio of a single location and the interim true-up have no formula.
  reading: >-
    The ratio is the location's average WAC revenue over its TRR. The true-up is the annual amount for the days from
    the expiry or upgrade until it is first charged for, or to the end of that year. Whether an upgrade is eligible
    under the tariff is an input.

- ids: [EIBPR-BRQ-190]
  question: It does not say which transfers count, nor how a path's two directions are netted.
  reading: >-
    Each path to another EDAM BAA counts with its net transfer in the hour. Its rights are a part of that transfer, so
    they take it no lower than zero, and take nothing off it if they run the other way.

- ids: [EIBPR-BRQ-200, EIBPR-BRQ-201, EIBPR-BRQ-257]
  question: Amounts are monthly, but a case is one trade day, and no monthly part of the requirement is given.
  reading: >-
    Each hour's collections are distributed at once, and a month adds the trade date to the history that the case
    gives. A month should bring a twelfth of the requirement, and part of a month its share by days. Gross load on the
    trade date is metered demand. The unallocated account bears what the printed shares of EIBPR-BRQ-257 overpay.
    A PTO whose surplus takes its requirement below zero pays in, at the rate at which the others are paid.

- ids: [DAME-BRQ-07860, DAME-BRQ-09520]
  question: CRR 1B is defined in the tariff, which is not among Gridlex's sources.
  reading: >-
    A constraint is one of the ISO BAA's branches or nomograms, in one contingency and scenario. Its hourly deficit is
    shared by prevailing flow, with each holder's obligations netted. Its surplus in other hours of the day makes that
    good. Congestion on scheduling limits and DC lines is not hedged. The account is cleared each hour.

- ids: [DAME-BRQ-07875]
  question: It does not say what the 10% is taken of, nor how much revenue corresponds.
  reading: >-
    A holder's day-ahead virtual flow, none of which is left in the fifteen-minute market, must exceed 10% of the limit
    and run the way its CRRs do. It then gives back its CRR flow times the scenario's shadow price less the
    fifteen-minute one, if that is a gain. Each hour and scenario stands alone, and a holder is one SC.

- ids: [EIBPR-BRQ-195, EIBPR-BRQ-202]
  question: A year's Component 3 and true-up need FERC's approval before they apply, and no system is named to record it.
  reading: >-
    The filing and approval happen outside the market's systems. Settlement works out the amounts to file, and applies
    only what a PTO has attested, which stands for that approval.
