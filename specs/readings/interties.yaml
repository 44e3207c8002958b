# Interties: where DAME is unclear, and what Gridlex takes it to mean.

- ids: [DAME-BRQ-04320, DAME-BRQ-04395, DAME-BRQ-04405, DAME-BRQ-05130, DAME-BRQ-05181, DAME-BRQ-05183]
  question: >-
    DAME-BRQ-04320 counts all IRU against the import limit and all IRD against the export limit, which is how
    they flow: deploying an export's IRU cuts the export. DAME-BRQ-05130 and the prices of version 1.4 put an
    export's IRU and RCU under the export limit instead, and its IRD and RCD under the import limit.
  reading: >-
    The later and more specific text governs, in the limits as well as the prices, so that each price matches
    its award. An export that fills the export limit therefore cannot add upward capacity. Setting
    export_reserve_loads_own_direction to false gives the physical reading. Imports are the same under both.

- ids:
    [DAME-BRQ-04360, DAME-BRQ-04390, DAME-BRQ-04395, DAME-BRQ-04400, DAME-BRQ-04405,
     DAME-BRQ-05180, DAME-BRQ-05181, DAME-BRQ-05182, DAME-BRQ-05183]
  question: >-
    Capacity prices add the shadow prices of import limits and subtract those of export limits, whose signs are
    not given. DAME-BRQ-04360 adds them to the energy price in its title and subtracts them in its text.
  reading: >-
    An import limit is an upper bound with a negative shadow price, and an export limit a lower bound with a
    positive one. Either one therefore lowers the price of capacity that counts against it, in both its forms,
    with energy and without. Energy bears only the form with energy: a full import limit lowers its price and a
    full export limit raises it.
