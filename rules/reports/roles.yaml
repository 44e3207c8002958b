- role: public
  title: The public
  says: Anyone, without a token.
  knows: [ifm_prices, ifm_as_prices, ruc_prices, rt_prices, lmp, energy_price, loss_price, congestion_price]

- role: iso_operator
  title: ISO operator
  says: An operator of the ISO, who sees all that a run holds.
  sees_everything: true

- role: baa_entity
  title: BAA entity
  says: An operator of one balancing authority area.
  acts_for: baa

- role: scheduling_coordinator
  title: Scheduling coordinator
  says: The party that bids and is settled for its resources.
  acts_for: sc
  owns:
    resource: sc
    substitute: at(sc, resource=substitute)
    export: at(sc, resource=export)
    sc: sc
    party: party
    portfolio: portfolio

- role: load_serving_entity
  title: Load-serving entity
  says: A party that shows resources for resource adequacy.
  acts_for: lse
  owns: {lse: lse}

- role: transmission_owner
  title: Transmission owner
  says: A participating transmission owner.
  acts_for: pto
  owns: {pto: pto, party: party}

- role: ferc
  title: FERC
  says: The Federal Energy Regulatory Commission.
