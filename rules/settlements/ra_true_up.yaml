- parameter: true_up_shared_over_all_lses
  implements: [DAME-BRQ-09380]
  says: Whether the share of an LSE that opted out stays with the resource, or goes to those that opted in.
  value: true

- derive: true_up_shares
  implements: [DAME-BRQ-09380]
  says: An LSE that opted in has a share in proportion to its monthly generic and flexible showings.
  for_each: lse_ra_showings
  let:
    shown: lse_ra_showings[generic_mw] + lse_ra_showings[flex_mw]
    is_in: ra_true_up_flags == "opt_in"
  where: is_in and shown > 0
  value: shown / sum(shown, over=lse, where=is_in or true_up_shared_over_all_lses)

- charge: ra_true_up_charge
  implements: [DAME-BRQ-09380]
  says: An RA resource is charged each such LSE's share of what its overlapping capacity is worth.
  for_each: [hourly_ra_overlap, true_up_shares]
  columns:
    party: sc
    quantity: true_up_shares * hourly_ra_overlap[mw] * interval_length
    amount: true_up_shares * worth
    share: true_up_shares

- charge: ra_true_up_payment
  implements: [DAME-BRQ-09380]
  says: The LSE's scheduling coordinator is paid the same.
  for_each: ra_true_up_charge
  columns:
    party: lse
    quantity: ra_true_up_charge[quantity]
    amount: -ra_true_up_charge[amount]
