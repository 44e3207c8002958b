# Day-ahead costs, congestion and transfers: where the documents are unclear, and what Gridlex takes them to mean.

- ids: [DAME-BRQ-09160, DAME-BRQ-09180]
  question: Balanced ETC and TOR self-schedules are excluded from both tiers, but no formula says how.
  reading: >-
    The balanced MW are taken off both the schedule and the level that it is compared with, so only a change above
    them counts in tier 1. Tier 2 goes by metered demand less those MW. If all of a BAA's demand is exempt, tier 2
    goes to the unallocated account. A load-following subsystem's deviation is not reduced by rights.

- ids: [DAME-BRQ-09160, DAME-BRQ-09180]
  question: The quantities are hourly but come from quarter hours, and it is not said what is netted.
  reading: >-
    Each quarter hour is floored at zero and the four are averaged. For IR each resource counts alone, and for RC an
    SC's loads in a BAA are netted. A load's deviation is its uninstructed energy, which leaves out any dispatch. A
    load-following subsystem's net deviation counts in its own direction in both tiers of IR. If no MW were paid
    for, there is no average price and the derived one applies.

- ids: [DAME-BRQ-09160, DAME-BRQ-09180]
  question: >-
    No-pay can exceed the cost. The lesser of two negative prices could then give tier 1 more than the whole refund,
    against the note that tier 1 has exactly the whole when the obligation exceeds the awards.
  reading: The note holds. The price is the one nearer zero, so a refund is split as a cost would be.

- ids: [DAME-BRQ-09160]
  question: A load-following subsystem's portfolio is its generation and load. Its imports and exports are not named.
  reading: They count in tier 1 like any other import or export, and are no part of its net deviation.

- ids: [DAME-BRQ-09540, DAME-BRQ-09560, DAME-BRQ-09580, DAME-BRQ-09600]
  question: >-
    The formula has the sign of a payment and sums over a BAA's own resources, while DAME-BRQ-09600 counts other
    BAAs' resources too. The ISO's reserve revenue is "net of" its energy revenue.
  reading: >-
    Revenue is what is collected less what is paid. A BAA gets its own component of the congestion on every
    schedule, award, requirement and surplus in the market. A tie or gas limit counts for the resource's own BAA.
    Energy and reserve revenue are added, each with its sign. Another BAA's offset account is its entity's SC.

- ids: [DAME-BRQ-09160, DAME-BRQ-09540]
  question: Both formulas are floored at zero, so what they collect can differ from what is paid.
  reading: >-
    The floors apply as printed. What they cut off, and twice the surplus amount if it is added, is charged as
    ir_neutrality: to measured demand in the ISO, and to the entity elsewhere.

- ids: [EIBPR-BRQ-012A, EIBPR-BRQ-012B, EIBPR-BRQ-012D, EIBPR-BRQ-012F]
  question: The sign and price of a transfer's settlement are in other documents.
  reading: >-
    The importing BAA is charged and the exporting one paid, each at its own energy or capacity component, so that
    the two differ by the transfer revenue. An energy schedule on rights is shown apart and is not allocated. Its
    holder gets transfer revenue by EIBPR-BRQ-124A. RUC gives one net transfer of reliability capacity, in which RCD
    is RCU the other way at the opposite price.

- ids: [EIBPR-BRQ-012B]
  question: The "perfect hedge" of ETCs and TORs is defined in the tariff, which is not among Gridlex's sources.
  reading: >-
    Each resource of the ISO BAA has the day-ahead congestion on its balanced rights reversed, whether a cost or a gain,
    and whichever BAA's limits cause it. The case says which MW are balanced. A transfer's price has no congestion to
    reverse. The CRR balancing account bears the cost, which does not add to any CRR's deficit. Losses and real-time
    changes are not hedged.

- ids: [EIBPR-BRQ-012A, EIBPR-BRQ-012C, EIBPR-BRQ-012E, EIBPR-BRQ-012F, EIBPR-BRQ-012G]
  question: Some transfer amounts are already in what load pays, and others are not.
  reading: >-
    LMPs already settle energy transfers, so their allocation is advisory and on no statement. The cost of RC has no
    transfers in it, so the transfer resource's amount is advisory but its allocation is due. The allocation for IR
    is due too, and since the requirement's cost already covers it, ir_offset returns the same amount.

- ids: [EIBPR-BRQ-124A, EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  question: Transfer locations and contract reference numbers are not defined here.
  reading: >-
    A path with a customer stands for a transfer resource with a contract number. Each path is settled alone, which
    gives the same shares as pooling a location, since paths between two BAAs have the same prices. A Pathway 2
    holder gets both BAAs' halves. Any other BAA's half goes to its entity. A day-ahead schedule with a BAA outside
    EDAM is settled in the same way, since the IFM prices both its ends.

- ids: [EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  question: One note puts this revenue under the marginal loss credit, and the next gives all types one charge code.
  reading: The revenue of all products is the one charge da_transfer_revenue, apart from the loss surplus credit.

- ids: [DAME-BRQ-09140, DAME-BRQ-09220]
  question: >-
    These leave out resources that have proxy RCU, while a note to DAME-BRQ-05002 pays an export's own RCU beside it.
  reading: Only the proxy MW are left out. RCU that the same export won on its own bid is settled like any other.
