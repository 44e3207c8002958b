- dimension: market
  says: The market that a forecast or price was made for, or ACTUAL for what was measured over an hour.
  members: [DAM, HASP, RTPD, RTD, ACTUAL]

- dimension: interval_start
  says: The instant at which an interval begins.
  type: time

- table: forecasts
  keys: [baa, market, kind, interval_start]
  implements: [DAME-BRQ-02020, DAME-BRQ-02030, DAME-BRQ-02310]
  says: Each BAA's binding forecasts of demand, solar and wind, for past days and the coming ones.
  columns:
    mw: {says: The forecast for the interval., unit: MW}

- table: advisory_forecasts
  keys: [baa, market, kind, interval_start]
  says: What RTPD or RTD forecast for an interval one run earlier, as its first advisory interval.
  columns:
    mw: {says: The forecast for the interval., unit: MW}

- dimension: pricing_node
  says: A node or aggregate as the ISO names it, which need not be in the case's network.

- table: published_prices
  keys: [pricing_node, market, interval_start]
  says: Prices that the ISO has published, kept for comparison.
  columns:
    lmp: {says: The locational marginal price., unit: $/MWh, optional: true}
    energy: {says: Its energy component., unit: $/MWh, optional: true}
    congestion: {says: Its congestion component., unit: $/MWh, optional: true}
    loss: {says: Its loss component., unit: $/MWh, optional: true}
    ghg: {says: Its greenhouse gas component., unit: $/MWh, optional: true}
