- derive: public_resource_type
  basis: practice
  says: Public bids give only a resource's broad type, since a finer one could tell whose they are.
  for_each: resource
  cases:
    - {when: role == "intertie", then: '"INTERTIE"'}
    - {when: role == "virtual", then: '"VIRTUAL_SUPPLY" if side == "supply" else "VIRTUAL_DEMAND"'}
    - {otherwise: '"GENERATOR" if side == "supply" else "LOAD"'}

- report: public_capacity_bids
  implements: [DAME-BRQ-10140]
  title: Public bids for imbalance reserve and reliability capacity
  says: Each clean IRU, IRD, RCU and RCD bid, with numbers in place of its resource and scheduling coordinator.
  published_on: oasis
  audience: public
  corrections: true
  for_each: clean_capacity_bids
  where: family in ["IR", "RC"]
  anonymises: [resource, sc]
  names:
    resource: RESOURCEBID_SEQ
    sc: SCHEDULINGCOORDINATOR_SEQ
    product: MARKETPRODUCTTYPE
    mw: SCH_BID_XAXISDATA
    price: SCH_BID_Y1AXISDATA
  columns:
    sc: sc
    resource_type: public_resource_type
    mw: {says: The most that is offered., value: mw}
    price: {says: The price before any mitigation., value: price}

- report: public_energy_bids
  basis: practice
  title: Public bids for day-ahead energy
  says: Each segment of each clean energy bid, after 90 days, with numbers in place of its resource and SC.
  published_on: oasis
  audience: public
  # A curve runs from Pmin to Pmax, which is enough for a rival to guess whose it is.
  delay: 90
  corrections: true
  for_each: clean_energy_bids
  anonymises: [resource, sc]
  names: {resource: RESOURCEBID_SEQ, sc: SCHEDULINGCOORDINATOR_SEQ, from_mw: SCH_BID_XAXISDATA, price: SCH_BID_Y1AXISDATA}
  columns:
    sc: sc
    resource_type: public_resource_type
    from_mw: {says: Where the segment begins., value: from_mw}
    to_mw: {says: Where it ends., value: to_mw}
    price: {says: The price before any mitigation., value: price}
