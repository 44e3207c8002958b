- table: rt_prices
  keys: [rt_market, node, interval_start]
  says: The prices at each node, with their components.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    lmp: {says: The price of energy., unit: $/MWh}
    energy: {says: Its energy component., unit: $/MWh, fill: lmp - loss - congestion - ghg}
    loss: {says: Its loss component., unit: $/MWh, default: 0}
    congestion: {says: Its congestion component., unit: $/MWh, default: 0}
    ghg: {says: Its greenhouse gas component., unit: $/MWh, default: 0}
    frump: {says: The price of FRU., unit: $/MWh, default: 0}
    frump_congestion: {says: Its congestion component., unit: $/MWh, default: 0}
    frdmp: {says: The price of FRD., unit: $/MWh, default: 0}
    frdmp_congestion: {says: Its congestion component., unit: $/MWh, default: 0}

- table: rt_tie_prices
  keys: [rt_market, tie, bid_direction, interval_start]
  says: The prices at each scheduling point and tie, for imports and for exports.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    lmp: {says: The price of energy., unit: $/MWh}
    energy: {says: Its energy component., unit: $/MWh, fill: lmp - loss - congestion - ghg}
    loss: {says: Its loss component., unit: $/MWh, default: 0}
    congestion: {says: Its congestion component., unit: $/MWh, default: 0}
    ghg: {says: Its greenhouse gas component., unit: $/MWh, default: 0}
    tie_congestion: {says: The part of its congestion that comes of the tie's limits., unit: $/MWh, default: 0}
    frump: {says: The price of FRU., unit: $/MWh, default: 0}
    frump_tie_congestion: {says: The part of it that comes of the tie's limits., unit: $/MWh, default: 0}
    frdmp: {says: The price of FRD., unit: $/MWh, default: 0}
    frdmp_tie_congestion: {says: The part of it that comes of the tie's limits., unit: $/MWh, default: 0}

- dimension: holder
  says: A BAA, in its role as the holder of a share of congestion.
  same_as: baa

- table: rt_congestion_by_baa
  keys: [rt_market, node, holder, interval_start]
  says: The congestion in each node's prices, by the BAA whose limits cause it. Without a row there is none.
  columns:
    binding: {says: Whether it is settled on and not merely advisory., default: true}
    lmp: {says: That in the price of energy., unit: $/MWh, default: 0}
    frump: {says: That in the price of FRU., unit: $/MWh, default: 0}
    frdmp: {says: That in the price of FRD., unit: $/MWh, default: 0}
