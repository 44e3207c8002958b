- table: transfer_releases
  keys: [path]
  says: When a customer released its path for the trade date. A released path without a row was released in time.
  columns:
    released_at: {says: The time of the release., type: time}

- parameter: pathway_2_deadline
  implements: [EIBPR-BRQ-124A, EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  says: The time by the clock, on the day that the market closes, from which a release no longer counts as Pathway 2.
  unit: min
  value: 540

- derive: is_pathway_2
  implements: [EIBPR-BRQ-124A, EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  says: Pathway 2 is a customer's right that was released to the market before that deadline.
  for_each: path
  let:
    # Counted back from the next midnight, so that a change of the clocks that morning does not move it.
    deadline: add_minutes(start_of(trade_date), (pathway_2_deadline / minutes_per_hour - 24) * minutes_per_hour)
  value: exists(customer) and released and default(transfer_releases[released_at] < deadline, true)

- derive: transfer_revenue_halves
  implements: [EIBPR-BRQ-012A, EIBPR-BRQ-012B, EIBPR-BRQ-012D, EIBPR-BRQ-012F, EIBPR-BRQ-124A, EIBPR-BRQ-124B,
               EIBPR-BRQ-124C]
  says: Each end has half of a path's revenue, less what is due for Pathway 2 and, in the ISO, for scheduled rights.
  for_each: [path_sign, transferred]
  let:
    half: mwh * (at_end - at_start) / 2
    holder_share: (1 - rights_share if is_pathway_2 else 0) + (rights_share if baa == iso_baa else 0)
  columns:
    revenue: half
    to_holder: cents(half * holder_share)
    to_area: cents(half) - cents(half * holder_share)

- derive: holder_transfer_revenue
  implements: [EIBPR-BRQ-124A, EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  says: The holder's part goes straight to its SC.
  for_each: transfer_revenue_halves
  where: to_holder != 0
  keyed_by: [baa, path, {sc: "default(customer, unallocated_account)"}, transfer_product, hour]
  value: to_holder
  default: 0

- derive: area_transfer_revenue
  implements: [EIBPR-BRQ-124A, EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  says: The rest goes to the BAA, and in the ISO's to measured demand net of balanced ETC and TOR use.
  for_each: [transfer_revenue_halves, baa_bearer_weight]
  where: to_area != 0 and demand_basis == "measured_net_of_rights"
  keyed_by: [baa, path, sc, transfer_product, hour]
  value: allocate(to_area, baa_bearer_weight, over=sc)
  default: 0

- charge: da_transfer_revenue
  implements: [EIBPR-BRQ-124A, EIBPR-BRQ-124B, EIBPR-BRQ-124C]
  says: One charge pays out the transfer revenue of every product.
  for_each: holder_transfer_revenue or area_transfer_revenue
  columns:
    party: sc
    as_holder: holder_transfer_revenue
    as_demand: area_transfer_revenue
    amount: -holder_transfer_revenue - area_transfer_revenue
