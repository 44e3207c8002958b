- id: EIBPR-BRQ-005
  area: reports
  section: "4.1.1 Day-Ahead Operating Stressed Hour Assessment Process"
  title: Report of net export constraint inputs
  statement: >-
    The hourly inputs to the net EDAM export transfer constraint are published with the market results. The
    confidence factor and the reliability margin appear for every EDAM BAA, CISO included. The stressed status
    (Y or N), the reason code and the reason comment appear for the CISO BAA alone.
  type: Existing
  systems: [OASIS]

- id: EIBPR-BRQ-218B
  area: reports
  section: "4.4.5 Participating Transmission Owner Calculation and Attestation of EDAM Recoverable Revenue
    Requirements"
  title: Public posting of affidavit figures
  statement: >-
    Once all attestations are in, the CISO BAA posts a formal report. For each participating transmission
    owner (PTO), it shows: the total EDAM recoverable revenue requirement (components + true-up); projected
    Components 1 (historical), 2 (new transmission) and 3 (excess wheeling); the true-up from the prior year;
    the prior year's gross load in MWh; and the effective period. All EDAM revenue requirements and access
    charge rates are posted in the website's EDAM section. The CISO BAA's requirement by PTO, and its access
    charge rates with other EDAM BAAs, are posted in its Settlements section.
  type: Process
  systems: [CAISO.com]
  tariff: ["33.26.1", "33.26.1.2", "33.26.4"]

- id: EIBPR-BRQ-221
  area: reports
  section: "4.4.5 Participating Transmission Owner Calculation and Attestation of EDAM Recoverable Revenue
    Requirements"
  title: Public posting of access charge rates
  statement: >-
    CAISO publishes all EDAM access charge rates once they are calculated. The posting links each EDAM entity
    with the BAAs to which it has export transfers, and so names both the BAA recovered for and the BAAs
    charged. The rates of every EDAM transmission service provider, CISO included, are posted in the same way.
    CAISO also distributes the CISO BAA's access charge revenue under that BAA's tariff. EDAM entities
    distribute theirs under their own tariffs.
  type: Existing
  systems: [CAISO.com]
  tariff: ["33.26.4"]

- id: EIBPR-BRQ-265
  area: reports
  section: "4.4.6 EDAM Access Charge Assessment and Settlement"
  title: Monthly access charge bill determinants
  statement: >-
    Each month, Settlements publishes these figures for each participating transmission owner: the month's
    recoverable revenue requirement for Components 1 (historical), 2 (new transmission) and 3 (excess
    wheel-through); its true-up, as a debit or credit; its total (components + true-up); its projected gross
    load; the applicable EDAM access charge rate; the ID of the BAA that the rate applies to; and the ID of
    the BAA that it recovers for.
  type: Process
  systems: [Settlements]
  tariff: ["33.26.3"]
