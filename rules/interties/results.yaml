- derive: binding_tie_limits
  basis: practice
  says: The ITCs and ISLs that bind, with what one more MW of room for capacity would save.
  for_each: scheduling_limits
  where: tie_energy_price + tie_capacity_price != 0
  columns:
    shadow_price: -(tie_energy_price + tie_capacity_price) / interval_length

- derive: ifm_mpm_tie_limits
  implements: [DAME-BRQ-10200C]
  says: Those of the IFM's mitigation pass.
  for_each: binding_tie_limits
  columns: {shadow_price: shadow_price}

- derive: ifm_tie_limits
  implements: [DAME-BRQ-10200A]
  says: Those of the IFM.
  for_each: binding_tie_limits
  columns: {shadow_price: shadow_price}

- derive: ruc_mpm_tie_limits
  implements: [DAME-BRQ-10200C]
  says: Those of RUC's mitigation pass.
  for_each: binding_tie_limits
  columns: {shadow_price: shadow_price}

- derive: ruc_tie_limits
  implements: [DAME-BRQ-10200A]
  says: Those of RUC.
  for_each: binding_tie_limits
  columns: {shadow_price: shadow_price}
