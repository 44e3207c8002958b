- parameter: penalty_scale
  implements: [DAME-BRQ-02300]
  says: The factor on every penalty price, which is raised together with the energy bid cap.
  value: 1
  minimum: 0.001

- derive: penalty_hours
  basis: practice
  says: Turns a penalty in $/MWh into the scaled cost of one MW for one interval.
  value: penalty_scale * interval_length

- parameter: priority_multiple
  basis: practice
  says: >-
    A market pays up to this many times a ranked penalty to keep the order of priority. At 1, penalties and bids just
    compete on price.
  value: 50
  minimum: 1
