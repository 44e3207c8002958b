- ids: [DAME-BRQ-04235, DAME-BRQ-04310, DAME-BRQ-04453]
  question: >-
    Shift factors and flows are to be based on AC power flow runs, but nothing says how they are taken from one.
  reading: >-
    The AC power flow gives the losses and loss factors. Shift factors are the DC ones of the hour's topology, so
    they are the same in every scenario and pass, as the requirements ask. A flow is those factors times the
    injections, less the losses that the power flow puts at each node.

- ids: [DAME-BRQ-04235, DAME-BRQ-04310, DAME-BRQ-04452]
  question: >-
    GCARM has a shift factor and an adjusted one "with post-contingency correction". Neither is defined.
  reading: >-
    The first is that of the network without the contingency's branches. The adjusted one also moves the lost
    injection to the other nodes, in proportion to their frequency-responsive capacity, committed or not. The two
    differ only at the lost nodes. Limits, prices and the stored factors use the adjusted one.

- ids: [DAME-BRQ-04350, DAME-BRQ-05160, DAME-BRQ-05170]
  question: >-
    Prices divide by a loss penalty factor, and RUC's are to apply the "loss factor in area control". Nothing says
    which BAA bears which losses.
  reading: >-
    As in section 6.4.4 of FRPDY, each BAA balances with the penalty factors of its own resources, against the whole
    market's distributed load. At the operating point it bears half of the losses of each branch that ends in it.
