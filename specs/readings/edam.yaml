# Transfers, stressed hours and net exports: where the documents are unclear, and what Gridlex takes them to mean.

- ids: [DAME-BRQ-04280]
  question: Imbalance reserve is bought for each BAA and for the EDAM area, but transfers are in another document.
  reading: >-
    Each BAA has one constraint, which counts the reserve that it holds for others or they hold for it. Those
    transfers cancel, so the BAAs' constraints add up to the area's. A path's limits hold for energy alone, with
    IRU deployed and with IRD deployed. The market schedules only released paths between EDAM BAAs.

- ids: [EIBPR-BRQ-002]
  question: Operational RA capacity, its net form and the advisory RUC two days ahead are defined in a manual.
  reading: >-
    Operational RA is the generic RA shown and the day's ra_additions, within Pmax, derates and outages. Solar and wind
    count as shown in the gross test. The net test leaves them out, and takes the BAA's forecasts of them off demand,
    or else its resources'. A case without RA showings or a demand forecast meets neither test.
    The advisory RUC is not run, so a case declares its shortfall.

- ids: [EIBPR-BRQ-003C, EIBPR-BRQ-004]
  question: Operators choose the factor, the margin and the most prominent reason, and no values or ranking are given.
  reading: >-
    The defaults are placeholders: a factor of 0 in a stressed hour and 1 otherwise, with no margin. A row in
    net_export_settings replaces them. Declared emergencies and alerts rank first as reasons, then shortfalls,
    then the net load peak.

- ids: [EIBPR-BRQ-006]
  question: >-
    The formula does not say which products it limits, or what a negative result means. Its supply and
    obligation come from a sufficiency evaluation that is specified elsewhere.
  reading: >-
    It limits net exports of energy and IRU, and in RUC of reliability capacity too. It never forces an import
    or cuts a transfer that is scheduled outside the market. Supply is what physical resources offer, less firm
    exports and without wheels. The obligation is the demand forecast, IRU and upward ancillary services. Each
    hour is evaluated alone and without ramps, and no offer counts for more than its energy, use and tie limits allow.

- ids: [EIBPR-BRQ-010]
  question: The requirement does not say which end of a transfer takes which scheduling coordinator.
  reading: >-
    A customer's path is the customer's at both ends. Otherwise each end belongs to its own BAA's entity, and
    the ISO's end of a released path to CISO.
