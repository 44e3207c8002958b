# Component 3 of the EDAM access charge.

- parameter: wac_rate
  basis: practice
  says: The wheeling access charge. This value is a placeholder from the example in EIBPR's Appendix A.3.
  unit: $/MWh
  value: 11.6304
  minimum: 0

- derive: excess_wheel_through
  implements: [EIBPR-BRQ-190]
  says: What EDAM sends through the ISO BAA in an hour, but for ETCs and TORs, is excess beyond its net export.
  for_each: [baa, hour]
  where: baa == iso_baa
  keyed_by: [hour]
  let:
    sent: path_sign * da_transfers[mw]
    on_rights: path_sign * da_transfers[rights_mw]
    is_edam_path: at(in_edam, baa=from_baa) and at(in_edam, baa=to_baa)
    exported: sum(max(sent - max(on_rights, 0), 0), over=path_sign, where=is_edam_path) * interval_length
    imported: sum(max(-sent - max(-on_rights, 0), 0), over=path_sign, where=is_edam_path) * interval_length
    through: min(exported, imported)
  columns:
    exports: exported
    imports: imported
    wheeled: through
    excess: max(through - max(exported - imported, 0), 0)

- table: wheel_through_history
  keys: [day]
  says: The ISO BAA's excess wheel-through before the trade date. A row may stand for several days of its month.
  columns:
    mwh: {says: The sum of the hourly excesses., unit: MWh, minimum: 0}
    rate: {says: The WAC rate then. Blank means today's., unit: $/MWh, fill: wac_rate, minimum: 0}

- derive: monthly_wheel_through
  implements: [EIBPR-BRQ-190, EIBPR-BRQ-192]
  says: A month's Component 3 is the excess of all its hours at the WAC rate.
  for_each: access_months
  let:
    is_counted: first_of_month(day) == access_month and day < trade_date
    today: sum(excess, over=excess_wheel_through) if is_current else 0
  columns:
    volume: today + sum(mwh, over=wheel_through_history, where=is_counted)
    revenue: today * wac_rate + sum(mwh * rate, over=wheel_through_history, where=is_counted)

- derive: pto_wheel_through
  implements: [EIBPR-BRQ-193, EIBPR-BRQ-194]
  says: Each PTO is told its part of the month's volume and revenue, which goes by its TRR.
  for_each: [transmission_owners, monthly_wheel_through]
  let:
    share: transmission_owners[trr] / sum(transmission_owners[trr], over=pto)
  columns:
    volume: share * monthly_wheel_through[volume]
    revenue: share * monthly_wheel_through[revenue]
