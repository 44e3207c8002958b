- table: resource_types
  defines: resource_type
  implements: [DAME-BRQ-01000, DAME-BRQ-01010, DAME-BRQ-04008, DAME-BRQ-04020, DAME-BRQ-04030]
  says: What each type of resource is, and which capacity products it may sell.
  columns:
    role:
      says: Inside the market's BAAs, across their border, the load that the forecast covers, or only a bid.
      choices: [internal, intertie, load, virtual]
    side: {says: Whether its MW are delivered to the grid or taken from it., choices: [supply, demand]}
    committed: {says: Whether the market starts and stops it., type: boolean}
    stores_energy: {says: "Whether it can charge, at MW below zero.", type: boolean}
    split_range: {says: "Whether it sells up products only above zero MW, and down products only below.", type: boolean}
    sells_as: {says: Whether it may sell ancillary services., type: boolean}
    sells_ir: {says: Whether it may sell imbalance reserves., type: boolean}
    sells_rc: {says: Whether it may sell reliability capacity., type: boolean}
    mitigable: {says: Whether its energy and IRU bids may be mitigated., type: boolean}
    kind: {says: "For a variable energy resource, the forecast that it follows.", optional: true}
  rows: |
   resource_type             | role     | side   | committed | stores_energy | split_range | sells_as | sells_ir | sells_rc | mitigable | kind
   generator                 | internal | supply | yes       | no            | no          | yes      | yes      | yes      | yes       |
   rmr                       | internal | supply | yes       | no            | no          | yes      | yes      | yes      | yes       |
   pumped_storage            | internal | supply | yes       | no            | no          | yes      | yes      | yes      | yes       |
   solar                     | internal | supply | no        | no            | no          | yes      | yes      | yes      | yes       | solar
   wind                      | internal | supply | no        | no            | no          | yes      | yes      | yes      | yes       | wind
   ngr                       | internal | supply | no        | yes           | yes         | yes      | yes      | yes      | yes       |
   storage                   | internal | supply | no        | yes           | no          | yes      | yes      | yes      | yes       |
   hybrid                    | internal | supply | no        | yes           | no          | yes      | yes      | yes      | yes       |
   dynamic_import            | intertie | supply | yes       | no            | no          | yes      | yes      | yes      | yes       |
   import_15min              | intertie | supply | no        | no            | no          | yes      | yes      | yes      | no        |
   import_hourly             | intertie | supply | no        | no            | no          | yes      | no       | yes      | no        |
   export_15min              | intertie | demand | no        | no            | no          | no       | yes      | yes      | no        |
   export_hourly             | intertie | demand | no        | no            | no          | no       | no       | yes      | no        |
   participating_load_15min  | internal | demand | no        | no            | no          | yes      | yes      | yes      | no        |
   participating_load_hourly | internal | demand | no        | no            | no          | no       | no       | yes      | no        |
   pdr_5min                  | internal | supply | yes       | no            | no          | yes      | yes      | yes      | no        |
   pdr_15min                 | internal | supply | yes       | no            | no          | no       | yes      | yes      | no        |
   pdr_60min                 | internal | supply | yes       | no            | no          | no       | no       | yes      | no        |
   rdrr                      | internal | supply | yes       | no            | no          | no       | no       | no       | no        |
   load                      | load     | demand | no        | no            | no          | no       | no       | no       | no        |
   virtual_supply            | virtual  | supply | no        | no            | no          | no       | no       | no       | no        |
   virtual_demand            | virtual  | demand | no        | no            | no          | no       | no       | no       | no        |

- derive: eligible
  implements: [DAME-BRQ-01000, DAME-BRQ-01010, DAME-BRQ-04008, DAME-BRQ-04020, DAME-BRQ-04030]
  says: A registered resource that is not wheeled may sell its type's products, a non-generator only where it has range.
  for_each: [resource, product]
  let:
    by_type: sells_ir if family == "IR" else sells_rc if family == "RC" else sells_as
    has_range: (pmax > 0) if direction == "up" else (pmin < 0)
  value: registered and not is_wheeled and by_type and (family == "AS" or not split_range or has_range)

- dimension: kind
  says: The three sources of uncertainty in net demand.
  members: [demand, solar, wind]

- derive: is_ver
  basis: practice
  says: A variable energy resource is one that follows a solar or wind forecast.
  for_each: resource
  value: exists(kind)

- derive: injection_sign
  basis: practice
  says: A supply resource's MW go into the grid, and a demand resource's come out.
  for_each: resource
  value: 1 if side == "supply" else -1
