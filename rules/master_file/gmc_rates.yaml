- dimension: gmc_code
  says: A component of the grid management charge.
  members: [MKTSVC, SYSOPR, SYSOPRTD, SYSOPBAA, ESYSOPR]

# The documents give the codes and their dates. The amounts are placeholders for the ISO's posted rates.
- parameter: posted_gmc_rate
  implements: [DAME-BRQ-01220]
  says: From 2026 the system operations rate is split into one for real-time dispatch and one for BAA services.
  by: gmc_code
  unit: $/MWh
  minimum: 0
  values:
    2000-01-01: {MKTSVC: 0.15, SYSOPR: 0.2, ESYSOPR: 0.1}
    2026-01-01: {MKTSVC: 0.15, SYSOPRTD: 0.12, SYSOPBAA: 0.1}

- derive: gmc_rates
  implements: [DAME-BRQ-01220]
  says: The rates that apply in each BAA, where the rate for WEIM-only BAAs follows that of real-time dispatch.
  for_each: [baa, gmc_code]
  let:
    is_iso: baa == iso_baa
    dispatch_rate: at(posted_gmc_rate, gmc_code="SYSOPRTD")
    rate: default(dispatch_rate, posted_gmc_rate) if gmc_code == "ESYSOPR" else posted_gmc_rate
  where: >-
    exists(rate) and (
      gmc_code == "MKTSVC"
      or (gmc_code in ["SYSOPR", "SYSOPRTD"] and (is_iso or in_edam))
      or (gmc_code == "SYSOPBAA" and is_iso)
      or (gmc_code == "ESYSOPR" and not (is_iso or in_edam)))
  value: rate
