- id: DAME-BRQ-03060
  area: workflows
  section: "5.3 Business Process: Calculate & Monitor Energy Costs & Indices"
  title: Conditions for a negotiated default availability bid
  statement: >-
    A negotiated default availability bid (NDAB) for IRU, IRD, RCU or RCD is processed on two conditions. The
    resource ranks Negotiated Rate first for that product. And the price requested is above the calculated
    one, at present 55 $/MWh; a business process checks this. The resource's scheduling coordinator (SC)
    starts and conducts the negotiation. No SC may negotiate until CAISO announces by market notice that it
    has enough operating experience. Without such a notice, the suspension ends 18 months after the tariff
    activation date, which is go-live.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-03070
  area: workflows
  section: "5.3 Business Process: Calculate & Monitor Energy Costs & Indices"
  title: Negotiating a default availability bid
  statement: >-
    An SC proposes an NDAB for IRU or RCU through CIDI, with supporting documents. CAISO answers in writing
    within 10 business days. An accepted NDAB takes effect within 11 business days of acceptance. It lasts
    until FERC changes it, CAISO and the SC agree to change it, or it expires, is terminated or is modified by
    a FERC order. After a rejection, the two sides have 60 days to negotiate. An agreed value takes effect
    within 11 business days of acceptance. Failing agreement, the SC may file its proposal with FERC. The IRU
    and RCU default bids are then 55 $/MWh until the matter is settled there. CAISO may demand a new
    negotiation, and ask for more information, if the values are out of date or wrong or the SC has changed.
    CAISO makes an informational filing of each NDAB with FERC within 7 days after the month of approval ends.
    Negotiated values also apply to IRD and RCD, and must be consistent with those for IRU and RCU.
  type: Process
  systems: [Internal ISO System, CIDI]

- id: DAME-BRQ-03080
  area: workflows
  section: "5.3 Business Process: Calculate & Monitor Energy Costs & Indices"
  title: Negotiated default availability bid
  statement: >-
    When a resource ranks Negotiated first for a product, its NDAB is set automatically from the value or
    formula agreed with its SC. Non-generating resources are included. IRU, IRD, RCU and RCD each have their
    own NDAB. It has one segment, and is set per resource and day.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-13005
  area: workflows
  section: "5.11 Business Process: Manage Resource Adequacy Requirements (CIRA)"
  title: True-up flag of each LSE and resource pair
  statement: >-
    Each pair of load-serving entity (LSE) and resource has a true-up flag, either Opt-In or Opt-Out. It
    starts as Opt-Out. A resource may pair with several LSEs' SCs, and an LSE's SC with several resources. The
    flag governs the true-up that pays LSEs for IRU, IRD, RCU and RCD awards that overlap resource adequacy
    (RA) capacity. The true-up is transitional: it runs for three years from the tariff activation date.
  type: Core
  systems: [CIRA]

- id: DAME-BRQ-13010
  area: workflows
  section: "5.11 Business Process: Manage Resource Adequacy Requirements (CIRA)"
  title: True-up election by the LSE
  statement: >-
    An LSE's SC may submit its true-up flag for a pair at any time. CIRA takes it in automatically.
  type: Core
  systems: [CIRA]

- id: DAME-BRQ-13012
  area: workflows
  section: "5.11 Business Process: Manage Resource Adequacy Requirements (CIRA)"
  title: True-up election by the resource
  statement: >-
    A resource's SC may submit its true-up flag for a pair at any time, and CIRA takes it in.
  type: Core
  systems: [CIRA]

- id: DAME-BRQ-13013
  area: workflows
  section: "5.11 Business Process: Manage Resource Adequacy Requirements (CIRA)"
  title: Effective true-up flag
  statement: >-
    Whenever the data changes, CIRA compares the flags that a pair's two SCs submitted. If they agree, that
    value is the effective flag. Otherwise it is Opt-Out. Both SCs can see the effective flag.
  type: Core
  systems: [CIRA]

- id: DAME-BRQ-13015
  area: workflows
  section: "5.11 Business Process: Manage Resource Adequacy Requirements (CIRA)"
  title: When a true-up election takes effect
  statement: >-
    A pair's two SCs may change their election together. A change made within 60 days of the tariff activation
    date, which is go-live, reaches back to that date. A later change starts on the first trading day of the
    month after they complete it. Both SCs can see the flag. Three years after the activation date, every pair
    becomes Opt-Out for good.
  type: Core
  systems: [CIRA]

- id: DAME-BRQ-13017
  area: workflows
  section: "5.11 Business Process: Manage Resource Adequacy Requirements (CIRA)"
  title: True-up flag of each LSE and RA resource pair
  statement: >-
    Every pair of LSE and RA resource automatically takes the true-up flag of the matching LSE and resource
    pair. Where that flag is null, the pair is Opt-Out.
  type: Core
  systems: [CIRA]
