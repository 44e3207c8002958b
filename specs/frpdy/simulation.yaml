- id: FRPDY-MKT001
  area: simulation
  section: "5.5 Business Process: Market/Business Simulation"
  title: Simulation of locational FRU prices
  statement: >-
    A market simulation shows that FRU prices vary by location. Results flow from the real-time market to
    OASIS, CMRI and Settlements. The scenario is called for by rule impacts and interface changes.
  type: Simulation
  systems: [RTM, OASIS, CMRI, Settlements]

- id: FRPDY-MKT002
  area: simulation
  section: "5.5 Business Process: Market/Business Simulation"
  title: Simulation of locational FRD prices
  statement: >-
    A market simulation shows that FRD prices vary by location. Results flow from the real-time market to
    OASIS, CMRI and Settlements. The scenario is called for by rule impacts and interface changes.
  type: Simulation
  systems: [RTM, OASIS, CMRI, Settlements]
