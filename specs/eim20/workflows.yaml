- id: EIM20-BRQ-040
  area: workflows
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Contingency overrides by an EIM operator
  statement: >-
    An EIM operator can override whether a contingency on its own BAA's list is active or inactive. This is
    done in the Network Analysis Contingency Editor. An activation override takes effect in STUC, RTPD and
    RTD.
  type: Core
  systems: [BAAOP, STUC, RTPD, RTD]

- id: EIM20-BRQ-042
  area: workflows
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: At most 15 active contingencies
  statement: >-
    In the Contingency Editor, an EIM operator can have at most 15 of its own BAA's contingencies active.
    Those that the EMS has already activated count toward the 15. An attempt to go beyond the limit brings up
    this message: "Attempted activation count has exceeded the 15 contingency maximum limit. If needed, please
    deactivate contingencies to allow for other activations."
  type: Core
  systems: [BAAOP, EMS]

- id: EIM20-BRQ-045
  area: workflows
  section: "6.1.1 Business Requirements: BAAOP Enhancements"
  title: Markets that a contingency override reaches
  statement: >-
    In the Network Analysis Contingency Editor, an EIM operator can override the activation or deactivation of
    contingencies on its own BAA's list. It has one list for STUC, RTPD and RTD, and must choose all three
    markets or none. The ISO's BAA has a separate list for each of the three. Its overrides apply to each
    market independently, as the ISO's real-time market operator configures them.
  type: Core
  systems: [BAAOP, STUC, RTPD, RTD]
