- derive: baa_access_charge
  basis: practice
  says: A BAA owes its access rate on its metered demand.
  for_each: [access_rate, hour]
  let:
    owed: cents(access_rate * sum(at(sc_demand, demand_basis="metered"), over=sc))
  where: owed > 0
  value: owed

- charge: edam_access_charge
  basis: practice
  says: That is passed on to those who bear the BAA's charges.
  for_each: [baa_access_charge, baa_bearers]
  let:
    own_load: at(sc_demand, demand_basis="metered")
  columns:
    party: sc
    quantity: own_load if baa == iso_baa else sum(own_load, over=sc)
    price: access_rate
    amount: allocate(baa_access_charge, baa_bearers, over=sc)

- derive: access_collections
  implements: [EIBPR-BRQ-257]
  says: What the access charge brings in from all BAAs.
  for_each: hour in baa_access_charge
  value: sum(baa_access_charge, over=baa_access_charge)

- parameter: access_share_is_of_all_baas
  implements: [EIBPR-BRQ-257]
  says: Whether a BAA's share is measured against all requirements, rather than those of the other BAAs alone.
  value: true

- derive: baa_access_revenue
  implements: [EIBPR-BRQ-257]
  says: The collections go to the BAAs in proportion to their requirements.
  for_each: [access_requirements, access_collections]
  where: required > 0
  let:
    of_others: sum(access_requirements[required], over=baa) - required
  cases:
    - when: access_share_is_of_all_baas or of_others == 0
      then: allocate(access_collections, access_requirements[required], over=baa)
    - otherwise: cents(access_collections * required / of_others)

- charge: pto_access_revenue
  basis: practice
  says: The ISO BAA's share goes to its PTOs in proportion to their requirements, so one below zero pays in.
  for_each: [baa_access_revenue, pto_requirement]
  let:
    repaid: cents(baa_access_revenue * max(-pto_requirement, 0) / access_requirements[required])
    to_share: baa_access_revenue + sum(repaid, over=pto)
  where: baa == iso_baa and pto_requirement != 0 and any(pto_requirement > 0, over=pto)
  columns:
    party: pto
    amount: repaid + allocate(-to_share, max(pto_requirement, 0), over=pto)

- charge: entity_access_revenue
  basis: practice
  says: A BAA without PTOs is paid through its own entity.
  for_each: baa_access_revenue
  where: baa != iso_baa or not any(pto_requirement > 0, over=pto_revenue)
  columns:
    party: entity_sc
    amount: -baa_access_revenue

- charge: access_overpayment
  basis: practice
  says: Shares that are measured against the other BAAs alone pay out too much, which the unallocated account bears.
  for_each: access_collections
  let:
    overpaid: cents(sum(baa_access_revenue, over=baa_access_revenue) - access_collections)
  where: not access_share_is_of_all_baas and overpaid != 0
  columns:
    party: unallocated_account
    amount: overpaid
