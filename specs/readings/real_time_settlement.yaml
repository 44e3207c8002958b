# Readings of the rules that settle flexible ramp and forecasted movement.

- ids: [DAME-BRQ-09320]
  question: >-
    The deviation is settled for resources that have both imbalance reserve and flexible ramp. One that has only one of
    them is not mentioned.
  reading: >-
    The lacking award is zero. Otherwise ramp that turns from reserve into movement would be paid twice, which the note
    to DAME-BRQ-09340 rules out. Where the FMM has no result for a resource, its five-minute portion stands.

- ids: [DAME-BRQ-09340, FRPDY-BRQ115]
  question: Day-ahead movement spans an hour, the FMM's a quarter hour and RTD's five minutes. No common unit is given.
  reading: >-
    Each is taken for five minutes, as DAME-BRQ-07600 does, and priced for the length of its interval. More injection is
    upward, so an export that rises moves downward. Load that the forecast covers bears the cost and is not paid.

- ids: [FRPDY-BRQ112, FRPDY-BRQ114]
  question: Forecasted movement arrives as an award, and its calculation is not stated.
  reading: >-
    A case may supply it. Otherwise it is the change to the same market's last schedule for the next interval, which
    may come from a later run than the one that forecast it.

- ids: [FRPDY-BRQ115, FRPDY-BRQ116, FRPDY-BRQ119, FRPDY-BRQ120, DAME-BRQ-09350]
  question: Movement has one net price, but a BAA may pass the test in one direction and fail it in the other.
  reading: >-
    The part at the FRU price follows the FRU pass group, and the part at the FRD price the FRD one. The FMM's groups
    hold for RTD too, and a BAA without a result or a failed test has passed.

- ids: [FRPDY-BRQ112B, FRPDY-BRQ117A, FRPDY-BRQ118]
  question: The allocation by category is said to stay as it is, and its formulas are not given.
  reading: >-
    In each five minutes, the cost is split by each category's net uncertainty movement in the product's direction, with
    an intertie's deviation counted as movement. Supply and interties then share by each resource's movement plus its
    deviation, and load by its deviation alone. The rest goes to the host's metered demand, in a pass group too. There
    is no second allocation at the end of the month.

- ids: [FRPDY-BRQ121]
  question: The shadow prices of the deployment scenarios are consumed, but their use is not stated.
  reading: >-
    They price a pseudo-tie, and a resource that has no price of its own, of a tie or of a node. The congestion in a
    ramp price is allocated with the rest of the ramp's cost, and is no part of the congestion offset.
