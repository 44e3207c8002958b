# Readings of the operators' displays.

- ids: [EIM20-BRQ-001]
  question: It speaks of the single available interval, but a run keeps every interval of the day.
  reading: >-
    The page opens on the latest binding interval of the latest trade date. With a full horizon the table lists every
    interval, and the diagram still draws the latest.

- ids: [EIM20-BRQ-015, EIM20-BRQ-018, EIM20-BRQ-020]
  question: The formulas are a running generator's, with one ramp rate.
  reading: >-
    The ramp is what the resource covers in one interval from its dispatch, through its ramp bands. None remains for a
    resource that is off, that needs more notice than one interval, or that is already beyond the limit. Exports and
    loads are shown as negative, so that upward always means more into the grid and the totals add up. As in the
    formulas, awards of reserve are not deducted.

- ids: [EIM20-BRQ-050, EIM20-BRQ-060]
  question: One shows a BAA its neighbours' locks, and the other only its own ETSRs.
  reading: >-
    Two BAAs are adjacent if a path joins them. A BAA sees every lock on a path of an adjacent BAA, with its reason and
    any MW that it names. It sees targets, limits and prices of its own paths only.

- ids: [EIM20-BRQ-060]
  question: It does not say over what the deltas are summed, or what the threshold limit is.
  reading: >-
    They are summed for each BAA and neighbour, and are blank if the interval before was not binding. A case lists the
    paths under a threshold limit in threshold_paths. The limit itself is not enforced.

- ids: [EIM20-BRQ-090, EIM20-BRQ-100]
  question: It names eight types of constraint, and defines none.
  reading: >-
    A branch or a nomogram of branches is a flowgate, whose NA case is its contingency. A nomogram with nodes and a gas
    supply are nodal groups. The market has no ETF, EIF or rate-of-change limit of its own: a case gives one as a
    nomogram with hourly limits, and its type in nomogram_types. A transfer's price is part of the BAA's energy price,
    and a DC line's acts through AC limits, so both are listed with a component of zero. A limit on a BAA's net transfer
    is listed under the paths that it holds back. Only constraints that bind are shown, and no shift factor of zero.

- ids: [EIM20-BRQ-205, EIM20-BRQ-207, EIM20-BRQ-215]
  question: It does not say how soon "immediately" is, or who an EIM Entity SC is.
  reading: >-
    The run that has an instruction shows it, with no delay of publication. The viewers are open to the BAA entity and
    to the BAA's entity_sc, and show the last test. A correction does not change what operators saw.

- ids: [EIM20-BRQ-600, EIM20-BRQ-605]
  question: It does not say what the length changes, or give the template's other columns.
  reading: >-
    It is registered and shown. Settlement takes meter data by five minutes, into which a case divides longer readings.
    The other columns, and all the names, are Gridlex's own.
