- ids: [RAE-BRQ002]
  question: Which user may configure the parameters, and what becomes of a process that is under way?
  reading: >-
    Only the ISO sets them, and scheduling coordinators may read them. A change holds from its time on. A show
    period that has begun keeps its deadline and an assigned obligation stands, while one that awaits its daily
    run moves to the first run within the new window.

- ids: [RAE-BRQ019]
  question: The statuses are not listed, nor is it said whose obligations an external user sees.
  reading: >-
    Each day of an outage has a status, from the outage's state, its cover and its month's show period. An external
    user is a scheduling coordinator, who sees its own resources. An obligation that the daily run never takes up,
    as that of an outage in the case's table, is "Not assessed".

- ids: [DAME-BRQ-13013, DAME-BRQ-13015]
  question: The effective flag is shown to both parties, but nothing is said of the flag that each submitted.
  reading: >-
    Each side sees only its own election, beside the effective flag. A pair that is not shown for RA appears to both
    once either has elected. The LSE's side is open to the LSE and to the scheduling coordinator of that name.

- ids: [RAE-BRQ019]
  question: Nothing says how a resource of another scheduling coordinator becomes a substitute.
  reading: In the portal a scheduling coordinator enters only its own. The ISO enters another's, once both have agreed.
