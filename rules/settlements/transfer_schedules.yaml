- table: da_transfers
  keys: [path, hour]
  says: The day-ahead transfers to settle, positive toward to_baa. The IFM and RUC give the rows that a case does not.
  rest_from: cleared_transfers
  columns:
    mw: {says: The energy., unit: MW, default: 0}
    rights_mw: {says: "The part of it, with its sign, that is self-scheduled on an ETC or TOR.", unit: MW, default: 0}
    from_price: {says: The price of energy in from_baa., unit: $/MWh, default: 0}
    to_price: {says: That in to_baa., unit: $/MWh, default: 0}
    iru: {says: The IRU that from_baa holds for to_baa., unit: MW, default: 0}
    iru_from_price: {says: The price of IRU in from_baa., unit: $/MWh, default: 0}
    iru_to_price: {says: That in to_baa., unit: $/MWh, default: 0}
    ird: {says: The IRD that from_baa holds for to_baa., unit: MW, default: 0}
    ird_from_price: {says: The price of IRD in from_baa., unit: $/MWh, default: 0}
    ird_to_price: {says: That in to_baa., unit: $/MWh, default: 0}
    rc: {says: "The RCU that from_baa holds for to_baa, less the RCD.", unit: MW, default: 0}
    rc_from_price: {says: The price of RCU in from_baa., unit: $/MWh, default: 0}
    rc_to_price: {says: That in to_baa., unit: $/MWh, default: 0}

- derive: cleared_transfers
  basis: practice
  says: The transfers of the IFM and of RUC, in which a customer's schedule outside the market uses its rights.
  for_each: ifm_transfers
  columns:
    mw: mw
    rights_mw: mw if exists(customer) and not path_is_open else 0
    from_price: from_price
    to_price: to_price
    iru: iru
    iru_from_price: iru_from_price
    iru_to_price: iru_to_price
    ird: ird
    ird_from_price: ird_from_price
    ird_to_price: ird_to_price
    rc: default(ruc_transfers[rc], 0)
    rc_from_price: default(ruc_transfers[from_price], 0)
    rc_to_price: default(ruc_transfers[to_price], 0)

- dimension: transfer_product
  says: What a path carries. RC is reliability capacity, with RCD as RCU the other way.
  members: [energy, IRU, IRD, RC]

- derive: transferred
  implements: [EIBPR-BRQ-012A]
  says: What each path carries of each product, and the prices at its two ends.
  for_each: [da_transfers, transfer_product]
  let:
    is_energy: transfer_product == "energy"
    is_iru: transfer_product == "IRU"
    is_ird: transfer_product == "IRD"
    carried: mw if is_energy else iru if is_iru else ird if is_ird else rc
  where: carried != 0
  columns:
    mwh: carried * interval_length
    rights_share: clip(rights_mw / mw, 0, 1) if is_energy else 0
    at_start: from_price if is_energy else iru_from_price if is_iru else ird_from_price if is_ird else rc_from_price
    at_end: to_price if is_energy else iru_to_price if is_iru else ird_to_price if is_ird else rc_to_price
