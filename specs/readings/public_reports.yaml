# OASIS and MPP: where DAME's reports are unclear, and what Gridlex takes them to mean.

- ids: [DAME-BRQ-10140, DAME-BRQ-10160, DAME-BRQ-10200, DAME-BRQ-10200A]
  question: No report's columns are given.
  reading: >-
    The time columns, the LMP reports, the bids' SEQ and AXISDATA columns, and MARKET_RUN_ID, NOMOGRAM_ID,
    CONSTRAINT_CAUSE, TI_ID, TI_DIRECTION and PRC follow OASIS's older reports. The other names are Gridlex's own, and
    so is the layout with a capacity price and its components on one row.

- ids: [DAME-BRQ-10140, DAME-BRQ-10400]
  question: Bids and payments are to be public for each resource, and on receipt. OASIS masks and delays public bids.
  reading: >-
    They are published at once, with numbers in place of the resource and its scheduling coordinator. A resource has
    another number in each report and on each day. A zone's total is published even if it is one resource's: the
    requirement makes that resource's payments public anyway, and its number there does not lead to its bids.

- ids: [DAME-BRQ-04132]
  question: The title still says that the curves are displayed, though version 1.4 removed the display.
  reading: >-
    There is only the public report of DAME-BRQ-10360. The hand-over at 10:00 is the start of the day-ahead run. A curve's
    quantities are sorted. A case's own curve is refused if its prices fall neither from step to step nor with its MW.

- ids: [DAME-BRQ-10160, DAME-BRQ-10160A, DAME-BRQ-10160B]
  question: The RC prices are both single totals and broken down, as struck and new text stand side by side.
  reading: The later text holds, so they have capacity, congestion and loss components.

- ids: [DAME-BRQ-10180]
  question: Results are by BAA group, but the IFM has a procurement constraint for each BAA.
  reading: >-
    Each BAA is a group, and so is the whole area. The binding capacity is what is awarded there. The whole area has a
    shadow price only in an hour in which all its BAAs have the same one.

- ids: [DAME-BRQ-10180B]
  question: Scheduling constraints are not defined.
  reading: >-
    They are the limits on schedules rather than on flows: ITCs and ISLs, transfer limits, and net export limits. One
    binds due to IR if IR bears its shadow price, whether or not any is awarded there.

- ids: [DAME-BRQ-10200, DAME-BRQ-10200B]
  question: RCU and RCD are each to have shadow prices, but RUC has one power flow for both.
  reading: A limit that binds in RUC has one row for both. The IFM's base scenario is published too, as energy.

- ids: [DAME-BRQ-10180A, DAME-BRQ-10200, DAME-BRQ-10200B]
  question: Nothing says whether a gas-burn nomogram counts as a nomogram here, or a DC line as a branch.
  reading: Both do. Neither has scenarios or contingencies, so they have reports of their own.

- ids: [DAME-BRQ-10220A]
  question: Intertie constraints are to be published as competitive or not, but nothing says how they are assessed.
  reading: >-
    Only imports and exports can relieve an ITC or ISL, and mitigation does not assess one. So each that binds is
    published as competitive. A tie line that is modelled as a branch is assessed, and published among the branches.

- ids: [DAME-BRQ-10260, DAME-BRQ-10260A]
  question: A surplus comes of clearing the market, yet it is asked for on the advisory days, the last by "6+ pm".
  reading: >-
    An advisory day has a surplus where the case's hours reach that far. Otherwise it has only its requirements. A run
    publishes all days together, and each advisory row says when it is due: 18:00 for D+2, and 19:00 for D+3.

- ids: [DAME-BRQ-10280]
  question: The thresholds may be the configured limits or the threshold percentiles of past errors.
  reading: Both are published.

- ids: [DAME-BRQ-10400]
  question: The list lacks the RCD payment, most codes have no number, and neither the zones nor the month's end is given.
  reading: >-
    All four products have a payment and a no-pay amount, and RCU's have the codes 6800 and 6824. The zones are the
    surplus zones. A month runs to the trade date, and its earlier days come from earlier_capacity_settlements.
