- {document: TOY, title: A toy market, version: "1.0", date: 2026-01-01}
- {id: TOY-001, area: bids, systems: [SIBR], title: Bid cap, statement: A dear bid is rejected.}
- {id: TOY-002, area: bids, systems: [SIBR, Master File], title: Bid size, statement: A large bid is cut.}
- {id: TOY-003, area: bids, systems: [SIBR], title: Must offer, statement: A missing bid is inserted.}
- {id: TOY-004, area: market, systems: [IFM], title: Balance, statement: Supply meets load.}
- id: TOY-005
  area: market
  systems: [IFM]
  title: Line limits
  statement: Flows stay within ratings.
  limits: [Losses are left out.]
- {id: TOY-006, area: market, systems: [IFM], title: Prices, statement: Each node has a price.}
- {id: TOY-007, area: money, systems: [Settlements], title: Invoices, statement: Parties get invoices.}
- {id: TOY-008, title: Training, statement: Operators are trained., manual: People teach.}
- {id: TOY-009, title: Old rule, statement: It once applied., withdrawn: Deleted in 1.0.}
- {id: TOY-MSIM-001, type: Simulation, title: A whole day, statement: The market runs.}
- {ids: [TOY-005], question: "Which rating applies?", reading: The normal one.}
