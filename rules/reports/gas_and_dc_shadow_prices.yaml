- dimension: gas_or_dc_limit
  says: A gas nomogram or a DC line, by its name.

- derive: binding_gas_limits
  basis: practice
  says: The gas nomograms that bind, with what one more MMBtu would save.
  for_each: gas_limits
  where: gas_price != 0
  keyed_by: [{limit_type: '"Gas"'}, {gas_or_dc_limit: gas_nomogram}, hour]
  value: -gas_price / interval_length

- derive: binding_dc_limits
  basis: practice
  says: The DC lines that are full, with what one more MW would save, which has the sign of the flow.
  for_each: dc_flow
  let:
    forward: -sum(direction_sign * dc_line_price, over=direction) / interval_length
  where: forward != 0
  keyed_by: [{limit_type: '"HVDC"'}, {gas_or_dc_limit: dc_line}, hour]
  value: forward

- derive: ifm_mpm_gas_and_dc_limits
  implements: [DAME-BRQ-10200B]
  says: The gas nomograms and DC lines that bind in the IFM's mitigation pass.
  for_each: binding_gas_limits or binding_dc_limits
  columns: {gas: {value: binding_gas_limits, optional: true}, dc: {value: binding_dc_limits, optional: true}}

- derive: ifm_gas_and_dc_limits
  implements: [DAME-BRQ-10200]
  says: The gas nomograms and DC lines that bind in the IFM.
  for_each: binding_gas_limits or binding_dc_limits
  columns: {gas: {value: binding_gas_limits, optional: true}, dc: {value: binding_dc_limits, optional: true}}

- derive: ruc_mpm_gas_and_dc_limits
  implements: [DAME-BRQ-10200B]
  says: The gas nomograms and DC lines that bind in RUC's mitigation pass.
  for_each: binding_gas_limits or binding_dc_limits
  columns: {gas: {value: binding_gas_limits, optional: true}, dc: {value: binding_dc_limits, optional: true}}

- derive: ruc_gas_and_dc_limits
  implements: [DAME-BRQ-10200]
  says: The gas nomograms and DC lines that bind in RUC.
  for_each: binding_gas_limits or binding_dc_limits
  columns: {gas: {value: binding_gas_limits, optional: true}, dc: {value: binding_dc_limits, optional: true}}

- report: gas_and_dc_shadow_prices
  implements: [DAME-BRQ-10180A, DAME-BRQ-10200, DAME-BRQ-11420]
  title: Gas nomogram and DC line shadow prices
  says: Each gas nomogram and DC line that binds in the IFM or RUC, with the products that bear its price.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [day_ahead_run, ifm_gas_and_dc_limits or ruc_gas_and_dc_limits]
  let:
    of_gas: ifm_gas_and_dc_limits[gas] if day_ahead_run == "DAM" else ruc_gas_and_dc_limits[gas]
    of_dc: ifm_gas_and_dc_limits[dc] if day_ahead_run == "DAM" else ruc_gas_and_dc_limits[dc]
  where: exists(of_gas) or exists(of_dc)
  names: {day_ahead_run: MARKET_RUN_ID, gas_or_dc_limit: NOMOGRAM_ID}
  columns:
    due_to: '"RCU+RCD" if day_ahead_run == "RUC" else ("EN+IRU" if limit_type == "Gas" else "EN")'
    gas_prc: {says: What one more MMBtu would save., value: of_gas, optional: true}
    dc_prc: {says: "What one more MW would save, negative in reverse.", value: of_dc, optional: true}

- report: mpm_gas_and_dc_shadow_prices
  implements: [DAME-BRQ-10200B]
  title: MPM gas nomogram and DC line shadow prices
  says: Each gas nomogram and DC line that binds in the two mitigation passes, which are never corrected.
  published_on: oasis
  audience: public
  for_each: [day_ahead_run, ifm_mpm_gas_and_dc_limits or ruc_mpm_gas_and_dc_limits]
  let:
    of_gas: ifm_mpm_gas_and_dc_limits[gas] if day_ahead_run == "DAM" else ruc_mpm_gas_and_dc_limits[gas]
    of_dc: ifm_mpm_gas_and_dc_limits[dc] if day_ahead_run == "DAM" else ruc_mpm_gas_and_dc_limits[dc]
  where: exists(of_gas) or exists(of_dc)
  names: {day_ahead_run: MARKET_RUN_ID, gas_or_dc_limit: NOMOGRAM_ID}
  columns:
    due_to: '"RCU+RCD" if day_ahead_run == "RUC" else ("EN+IRU" if limit_type == "Gas" else "EN")'
    gas_prc: {says: What one more MMBtu would save., value: of_gas, optional: true}
    dc_prc: {says: "What one more MW would save, negative in reverse.", value: of_dc, optional: true}
