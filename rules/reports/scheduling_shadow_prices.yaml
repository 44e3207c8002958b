- derive: limited_bids
  implements: [DAME-BRQ-10200A, DAME-BRQ-10200C]
  says: The bids, imports or exports, whose IR or RC counts against each direction of a tie's limit.
  for_each: [tie_direction, product]
  where: family != "AS" and any(loaded_direction == tie_direction, over=bid_direction)
  value: joined(bid_direction, over=bid_direction, where=loaded_direction == tie_direction)

- report: intertie_shadow_prices
  implements: [DAME-BRQ-10180B, DAME-BRQ-10200A, DAME-BRQ-11420]
  title: Intertie constraint shadow prices
  says: Each ITC or ISL that binds in the IFM or RUC, with the price that each capacity product bears for it.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_tie_limits or ruc_tie_limits, limited_bids]
  let:
    borne: ifm_tie_limits[shadow_price] if family == "IR" else ruc_tie_limits[shadow_price]
  where: exists(borne)
  names: {tie_limit: TI_ID, tie_direction: TI_DIRECTION}
  columns: {market_run_id: clearing_run, borne_by: limited_bids, prc: borne}

- report: mpm_intertie_shadow_prices
  implements: [DAME-BRQ-10200C]
  title: MPM intertie constraint shadow prices
  says: Each ITC or ISL that binds in the two mitigation passes, which are never corrected.
  published_on: oasis
  audience: public
  for_each: [ifm_mpm_tie_limits or ruc_mpm_tie_limits, limited_bids]
  let:
    borne: ifm_mpm_tie_limits[shadow_price] if family == "IR" else ruc_mpm_tie_limits[shadow_price]
  where: exists(borne)
  names: {tie_limit: TI_ID, tie_direction: TI_DIRECTION}
  columns: {market_run_id: clearing_run, borne_by: limited_bids, prc: borne}

- report: competitive_interties
  implements: [DAME-BRQ-10220A]
  title: MPM intertie constraint competitive paths
  says: Each ITC or ISL that binds in a mitigation pass is deemed competitive, as no internal supply can relieve it.
  published_on: oasis
  audience: public
  for_each: [day_ahead_run, ifm_mpm_tie_limits or ruc_mpm_tie_limits]
  where: exists(ifm_mpm_tie_limits) if day_ahead_run == "DAM" else exists(ruc_mpm_tie_limits)
  names: {day_ahead_run: MARKET_RUN_ID, tie_limit: TI_ID, tie_direction: TI_DIRECTION}
  columns: {competitive: true}

- report: transfer_limit_shadow_prices
  implements: [DAME-BRQ-10180B]
  title: Scheduling constraint shadow prices of transfer limits
  says: Each transfer path whose limit binds, in the IFM for energy, IRU or IRD, and in RUC for RCU and RCD alike.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_transfers, priced_product]
  let:
    on_reserve: iru_shadow_price if priced_product == "IRU" else ird_shadow_price
    in_ifm: shadow_price if priced_product == "EN" else on_reserve
    borne: default(ruc_transfers[shadow_price], 0) if priced_product in ["RCU", "RCD"] else in_ifm
  where: borne != 0
  names: {priced_product: PRODUCT}
  columns: {from_baa: from_baa, to_baa: to_baa, prc: borne}

- report: net_export_shadow_prices
  implements: [DAME-BRQ-10180B]
  title: Scheduling constraint shadow prices of net export limits
  says: Each BAA whose limit on its net export of energy and IRU binds in the IFM.
  published_on: oasis
  audience: public
  corrections: true
  for_each: ifm_net_exports
  where: shadow_price != 0
  columns: {prc: shadow_price}
