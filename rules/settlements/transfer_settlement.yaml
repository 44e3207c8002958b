- derive: transfer_sc_mapping
  implements: [EIBPR-BRQ-011]
  says: An exporting transfer resource maps to the importing BAA's SC, and an importing one to the exporting BAA's.
  for_each: [path_sign, tie_direction]
  let:
    other_baa: to_baa if baa == from_baa else from_baa
    baa_sc: iso_sc if baa == iso_baa else entity_sc
  columns:
    own_sc: baa_sc
    mapped_sc: at(baa_sc, baa=other_baa)

- derive: transfer_settlement
  implements: [EIBPR-BRQ-011, EIBPR-BRQ-012A, EIBPR-BRQ-012B, EIBPR-BRQ-012D, EIBPR-BRQ-012F]
  says: Each end of a transfer is settled at its own BAA's price, as a charge for an import and a payment for an export.
  for_each: [path_sign, transferred]
  let:
    imported: -path_sign * mwh
    own_price: at_start if baa == from_baa else at_end
    flow: '"import" if imported > 0 else "export"'
  columns:
    resource_sc: at(transfer_resources[sc], tie_direction=flow)
    mapped_sc: at(transfer_sc_mapping[mapped_sc], tie_direction=flow)
    quantity: imported
    price: own_price
    amount: imported * own_price
    on_rights: imported * own_price * rights_share
    advisory: transfer_product in ["energy", "RC"]

- derive: baa_transfer_amount
  implements: [EIBPR-BRQ-012A]
  says: What a BAA's transfers of a product come to.
  for_each: [baa, transfer_product, hour]
  value: sum(amount, over=transfer_settlement)

- derive: advisory_energy_transfer_allocation
  implements: [EIBPR-BRQ-012C]
  says: Energy transfers outside rights are shared by metered demand only as advice, since the LMPs have settled them.
  for_each: baa_bearer_weight
  let:
    total: at(sum(amount - on_rights, over=transfer_settlement), transfer_product="energy")
  where: demand_basis == "metered_net_of_rights" and cents(total) != 0
  keyed_by: [baa, sc, hour]
  columns:
    party: sc
    amount: allocate(total, baa_bearer_weight, over=sc)
    advisory: true

- charge: capacity_transfer_allocation
  implements: [EIBPR-BRQ-012E, EIBPR-BRQ-012G]
  says: A BAA's IR and RC transfers fall on it, and in the ISO's on metered demand net of balanced ETC and TOR use.
  for_each: [baa_transfer_amount, baa_bearer_weight]
  where: transfer_product != "energy" and demand_basis == "metered_net_of_rights" and cents(baa_transfer_amount) != 0
  keyed_by: [baa, sc, transfer_product, hour]
  columns:
    party: sc
    baa_amount: baa_transfer_amount
    amount: allocate(baa_transfer_amount, baa_bearer_weight, over=sc)
