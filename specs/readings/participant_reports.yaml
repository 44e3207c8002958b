# CMRI, FERC and the ISO's postings: where the documents are unclear, and what Gridlex takes them to mean.

- ids: [DAME-BRQ-10700]
  question: A "mitigated bid" may be any bid after the mitigation pass, or only one that the pass changed.
  reading: CMRI lists the bids that were lowered. FERC gets every bid, with a flag.

- ids: [DAME-BRQ-10720, DAME-BRQ-10740]
  question: Nothing says which resources and hours have a row.
  reading: Each bid that the IFM or RUC took has one, even if it won nothing. So has each proxy bid, without a price.

- ids: [DAME-BRQ-10730]
  question: The existing Forecasted Generation report is named, but neither its columns nor its readers are.
  reading: It has each physical resource's RUC schedule, for the resource's SC and its BAA's operators.

- ids: [DAME-BRQ-10810]
  question: An SC may have both virtual supply and virtual demand at a node.
  reading: They net, with more supply as positive. A virtual award without a node is listed under its BAA.

- ids: [DAME-BRQ-11420]
  question: Nothing says how FERC gets the data, and a resource's "RA showing capacity" is not defined.
  reading: >-
    FERC reads it through the API, from the OASIS or CMRI report where one has just that data, and otherwise from a
    report of its own. The showing is the greater of the month's generic and flexible totals, as in the true-up. A
    day's RA capacity is that of its highest hour. A BAA whose limits add nothing to a price may have no row.

- ids: [DAME-BRQ-11440]
  question: The charge codes are named only by their kind.
  reading: >-
    The table capacity_charge_groups lists them. The RA true-up counts with the payments, and forecasted movement
    with the ramp deviation. Bid cost recovery and the GMC go whole, since IR and RC have no lines of their own there.

- ids: [RAE-BRQ125, RAE-BRQ129]
  question: Neither gives the date of production activation.
  reading: >-
    It is 1 June 2021, which the document's introduction plans for the storage rules, and is the parameter
    minimum_charge_activation. Earlier trade dates have no rows.

- ids: [RAE-BRQ127, RAE-BRQ128, EIBPR-BRQ-005]
  question: The documents do not give the columns of these OASIS reports.
  reading: The time columns and BAA_ID are OASIS's. The other names are Gridlex's own.

- ids: [RAE-BRQ128]
  question: It publishes both only on days with a shortfall and on every day, as struck and new text stand side by side.
  reading: Every hour of every day is published, as the revision history says.

- ids: [EIBPR-BRQ-005]
  question: An EDAM BAA need not limit its net export.
  reading: One that does not has no confidence factor or margin, and so no row.

- ids: [EIBPR-BRQ-218B]
  question: Nothing says whose attestations are "all" of them, or when their period ends.
  reading: >-
    They are those of every PTO in transmission_owners, and of any other that was sent projections for the year. The
    period ends with that calendar year.

- ids: [EIBPR-BRQ-221]
  question: Rates are posted for the BAAs that an entity exports to, but are worked out for all the others.
  reading: Every pair that has a rate is posted.

- ids: [EIBPR-BRQ-265]
  question: Only annual amounts are attested.
  reading: A month has a twelfth of each, and of the prior year's gross load. Each trade date has its month's.
