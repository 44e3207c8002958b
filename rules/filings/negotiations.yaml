- workflow: ndab_negotiations
  implements: [DAME-BRQ-03060, DAME-BRQ-03070]
  says: A proposed bid is accepted, agreed after a rejection, or decided by FERC.
  keys: [resource, product, proposal]
  columns:
    price: {says: "The price proposed, and then the one settled on.", unit: $/MWh}
    settled_at: {says: When it was accepted or ordered., type: time, optional: true}
    effective: {says: The first trade date of the bid., type: date, optional: true}
    last_day: {says: "Its last trade date, if it has one.", type: date, optional: true}
    taken_to_ferc: {says: The day on which it was filed with FERC., type: date, optional: true}
    grounds: {says: Why it must be renegotiated., choices: [outdated, erroneous, sc_changed], optional: true}
    information: {says: What more the ISO asks to be told., type: text, optional: true}
  let:
    answer_due: business_day(day, date_of(since), ndab_response_days, over=holidays)
  states:
    none: Nothing is proposed.
    proposed: It awaits the ISO's answer.
    answer_overdue: The ISO's answer is late.
    negotiating: The ISO has rejected it and the two sides negotiate.
    unresolved: The time to negotiate has run out.
    at_ferc: It awaits FERC's decision.
    agreed: The ISO has approved a price.
    ordered: FERC has set a price.
    to_renegotiate: The ISO requires a new proposal.
    ended: It has expired or been ended.
  final: [ended]
  transitions:
    - {says: A bid is proposed., event: propose_ndab, from: none, to: proposed}
    - {says: The answer falls late., at: start_of(answer_due + 1), from: proposed, to: answer_overdue}
    - says: The ISO accepts the price as proposed.
      event: accept_ndab
      from: [proposed, answer_overdue]
      to: agreed
      when: default(price == ndab_negotiations[price], true)
      set: {settled_at: now}
    - {says: The ISO rejects it., event: reject_ndab, from: [proposed, answer_overdue], to: negotiating}
    - {says: The two sides agree., event: accept_ndab, from: negotiating, to: agreed, set: {settled_at: now}}
    - says: The time to negotiate runs out.
      at: start_of(date_of(since) + ndab_negotiation_days + 1)
      from: negotiating
      to: unresolved
    - says: It is filed with FERC.
      event: file_ndab_with_ferc
      from: unresolved
      to: at_ferc
      set: {taken_to_ferc: date_of(now)}
    - {says: FERC sets a price., event: ferc_orders_ndab, from: [none, at_ferc], to: ordered, set: {settled_at: now}}
    - {says: It must be renegotiated., event: require_renegotiation, from: [agreed, ordered], to: to_renegotiate}
    - says: It is terminated or given up.
      event: end_ndab
      from: [proposed, answer_overdue, negotiating, unresolved, at_ferc, agreed, ordered, to_renegotiate]
      to: ended
      set: {last_day: date_of(now)}
    - {says: It expires., at: start_of(last_day + 1), from: [agreed, to_renegotiate], to: ended}
