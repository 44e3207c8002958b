- report: demand_hub_prices
  implements: [DAME-BRQ-10160, DAME-BRQ-10160A, DAME-BRQ-11420]
  title: Imbalance reserve prices at demand hubs
  says: The IFM's IRU and IRD prices at each BAA's imbalance demand hub.
  published_on: oasis
  audience: public
  corrections: true
  for_each: ifm_hub_prices
  keyed_by: [baa, {product: ir_product}, hour]
  columns: {apnode: demand_hub, prc: price, capacity_prc: capacity, congestion_prc: price - capacity}

- report: surplus_zone_prices
  implements: [DAME-BRQ-10160, DAME-BRQ-10160A, DAME-BRQ-11420]
  title: Imbalance reserve prices at surplus zones
  says: The IFM's IRU and IRD prices at each surplus zone's APnode.
  published_on: oasis
  audience: public
  corrections: true
  for_each: ifm_zone_prices
  keyed_by: [zone, {product: ir_product}, hour]
  columns:
    apnode: zone_apnode
    prc: price
    capacity_prc: ifm_hub_prices[capacity]
    congestion_prc: price - ifm_hub_prices[capacity]

- report: mpm_demand_hub_prices
  implements: [DAME-BRQ-10160B]
  title: MPM imbalance reserve prices at demand hubs
  says: The mitigation pass's IRU and IRD prices at each BAA's imbalance demand hub, which are never corrected.
  published_on: oasis
  audience: public
  for_each: ifm_mpm_hub_prices
  keyed_by: [baa, {product: ir_product}, hour]
  columns: {apnode: demand_hub, prc: price, capacity_prc: capacity, congestion_prc: price - capacity}

- report: mpm_surplus_zone_prices
  implements: [DAME-BRQ-10160B]
  title: MPM imbalance reserve prices at surplus zones
  says: The mitigation pass's IRU and IRD prices at each surplus zone's APnode, which are never corrected.
  published_on: oasis
  audience: public
  for_each: ifm_mpm_zone_prices
  keyed_by: [zone, {product: ir_product}, hour]
  columns:
    apnode: zone_apnode
    prc: price
    capacity_prc: ifm_mpm_hub_prices[capacity]
    congestion_prc: price - ifm_mpm_hub_prices[capacity]
