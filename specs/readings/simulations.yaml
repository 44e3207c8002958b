# The market simulations of DAME, RAE and EIM20: what is unclear, and what Gridlex takes it to mean.

- ids: [DAME-MSIM-15020]
  question: It runs only the day-ahead market and settlements, yet checks no-pay and deviations, which need the FMM.
  reading: The real-time market runs too, with derates that leave some of the awards undelivered.

- ids: [DAME-MSIM-15040, DAME-MSIM-15060]
  question: They follow the setup of DAME-MSIM-15020, but list no results of their own.
  reading: >-
    The submissions are the same. What the change moves is checked on OASIS, CMRI and MPP and in the statements.

- ids: [RAE-MKT002, RAE-MKT003]
  question: They expect binding minimums on CMRI, but name no approval or transfer.
  reading: The operator approves and transfers the minimum first, since RAE-BRQ108 makes it binding only then.

- ids: [EIM20-MSIM-004]
  question: It speaks of a power balance infeasibility in the upward or downward regulation requirement.
  reading: >-
    These are the MW by which a BAA is short or long once its bids and its balancing capacity are used up, as
    EIM20-BRQ-385 reports them. They are not a shortage of the regulation service.
