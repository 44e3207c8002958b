- charge: rights_congestion_credit
  implements: [EIBPR-BRQ-012B]
  says: The "perfect hedge" reverses the day-ahead congestion at each end of a balanced ETC or TOR use in the ISO BAA.
  for_each: balanced_rights
  let:
    hedged: injection_sign * clip(da_schedules[mw], -balanced_rights[mw], balanced_rights[mw]) * interval_length
    congestion: sum(da_congestion[lmp], over=da_congestion)
  where: baa == iso_baa and hedged != 0 and congestion != 0
  columns:
    party: sc
    quantity: hedged
    price: congestion
    amount: hedged * congestion
