- dimension: region
  says: A set of nodes with ancillary service requirements of its own. Regions may nest and overlap.

- table: as_regions
  keys: [region, node]
  says: The nodes of each ancillary service region.

- table: as_requirements
  keys: [region, product, hour]
  says: The least of each ancillary service that must be held within a region.
  columns:
    mw: {says: The requirement., unit: MW, minimum: 0}

- check: as_requirement_is_for_a_region
  basis: practice
  says: A requirement is for an ancillary service, in a region that has nodes.
  for_each: as_requirements
  require: family == "AS" and count(over=as_regions) > 0
  otherwise: stop
  message: "{product} must be an ancillary service, and the region {region} must have nodes in as_regions."

- dimension: service
  says: A product, in its role as one whose requirement another product can meet.
  same_as: product

- derive: counts_toward
  basis: practice
  says: An ancillary service counts toward its own requirement and those of lesser ones in its direction.
  for_each: [product, service]
  let:
    is_rival: at(family, product=service) == "AS" and at(direction, product=service) == direction
  where: family == "AS" and is_rival and quality <= at(quality, product=service)
  value: 1
  default: 0

- derive: regional_award
  basis: practice
  says: A region holds the awards of the resources at its nodes.
  for_each: [as_regions, product, hour]
  where: family == "AS"
  value: sum(award, over=resource)

- parameter: as_shortage_penalty
  basis: practice
  says: What it costs to fall short of an ancillary service requirement.
  unit: $/MWh
  value: 1200

- constraint: as_procurement
  basis: practice
  says: Each requirement, together with those of the better services, is met by that service and the better ones.
  for_each: as_requirements
  keyed_by: [region, {service: product}, hour]
  let:
    held: sum(counts_toward * sum(regional_award, over=node), over=product)
    needed: sum(counts_toward * default(mw, 0), over=product)
  holds: at(held, service=product) >= at(needed, service=product)
  penalty: as_shortage_penalty * penalty_hours
  rank: as_shortage_penalty
  shadow_price: as_region_price
