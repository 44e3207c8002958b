- document: DAME
  title: Day-Ahead Market Enhancements
  version: "1.4"
  date: 2024-12-23
- document: FRPDY
  title: "Flexible Ramp Product: Deliverability"
  version: "1.2"
  date: 2022-08-19
- document: EIBPR
  title: EDAM ISO BAA Participation Rules, Track A
  version: "1.5"
  date: 2025-04-24
- document: RAE
  title: Resource Adequacy Enhancements, Track 1
  version: "3.1"
  date: 2021-06-21
- document: EIM20
  title: Energy Imbalance Market Enhancements 2020
  version: "1.2"
  date: 2021-03-05
