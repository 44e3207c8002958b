- id: EIBPR-BRQ-167
  area: workflows
  section: "4.4.1 Historical EDAM Recoverable Revenue Component Calculation"
  title: Reassessment of Component 1
  statement: >-
    Component 1 is reassessed, for the future only, whenever the CISO BAA's export transfer capacity changes
    because a BAA joins or leaves EDAM. The totals for the BAA and for each participating transmission owner
    then stay fixed indefinitely, until an event changes the intertie capacity that applies to EDAM. Every
    update is posted on the public website with its effective date.
  type: Process
  systems: [Settlements]
  tariff: ["26.2.2", "26.2.2.1.1", "26.2.2.1.2", "33.26.2.1.1"]

- id: EIBPR-BRQ-180
  area: workflows
  section: "4.4.2 New Transmission EDAM Recoverable Revenue Component Calculation"
  title: Filing and attestation of Component 2
  statement: >-
    Two events can raise the transfer capability between the CISO BAA and existing EDAM BAAs: an existing
    contract expires and releases transmission that Component 1 has not counted, or a physical network upgrade
    enters service. For either or both, the participating transmission owner (PTO) files its EDAM recoverable
    revenue requirement with FERC. After approval, it submits a full attestation on the new Schedule F for the
    EDAM access charge. The attestation gives: (1) the interties affected; (2) the annual incremental and
    total Component 2 amounts, with the FERC docket number and date; (3) the Component 2 ratio of
    EIBPR-BRQ-182; (4) for an expiring contract, the transmission revenue requirement (TRR) that the contract
    paid to the PTO; (5) for an upgrade, its incremental TRR, as determined from the previous year.
  type: Process
  systems: [CIDI]
  tariff: ["26.2.2", "26.2.2.2.1", "26.2.2.2.2"]

- id: EIBPR-BRQ-216
  area: workflows
  section: "4.4.5 Participating Transmission Owner Calculation and Attestation of EDAM Recoverable Revenue
    Requirements"
  title: PTO affidavit
  statement: >-
    Each participating transmission owner (PTO) gives CAISO an affidavit for the current year. It attests to
    the PTO's total EDAM recoverable revenue requirement, broken down into Components 1, 2 and 3 and the
    true-up, and to its gross load in the prior year, in MWh. Two separate forms carry access charge data: the
    existing TRR/TRBAA rate form for the transmission and wheeling access charges, and a new recoverable
    revenue form for the EDAM access charge.
  type: Process
  systems: [CIDI]
  tariff: ["26.2.2", "26.2.2.1.1", "26.2.2.2.1", "26.2.2.2.2", "26.2.2.3", "33.26.1.2", "33.26.2.1.1",
           "33.26.4"]

- id: EIBPR-BRQ-217
  area: workflows
  section: "4.4.5 Participating Transmission Owner Calculation and Attestation of EDAM Recoverable Revenue
    Requirements"
  title: Review of projections before the affidavit
  statement: >-
    Before it submits its affidavit, a participating transmission owner that questions CAISO's projections may
    ask its CAISO client representative for a review, to discuss and resolve the issues.
  type: Process
  systems: [CIDI]

- id: EIBPR-BRQ-270
  area: workflows
  section: "4.4.6 EDAM Access Charge Assessment and Settlement"
  title: Annual timeline and interim changes
  statement: >-
    Attestation and rate calculation are meant to run once a year. Data is due in October, and takes effect on
    1 January. Components 1 and 2 may change, for the future only, in three cases: (1) the EDAM footprint
    changes in a way that affects the CISO BAA; (2) an upgrade enters service and raises the BAA's capability
    to export to the EDAM area; (3) existing contracts expire and release transmission that raises that
    capability. The details are left to future BPMs.
  type: Process
  systems: [CIDI]
  tariff: ["26.2.1.1", "26.2.1.2", "26.2.2", "26.2.2.2.1", "26.2.2.2.2", "33.26.1", "33.26.2.1", "33.26.2.2",
           "33.26.2.2.1", "33.26.2.2.2"]
