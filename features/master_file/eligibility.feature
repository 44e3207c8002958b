@DAME-BRQ-01000 @DAME-BRQ-01010 @DAME-BRQ-04008 @DAME-BRQ-04020
Feature: Eligibility for imbalance reserves and reliability capacity
  The examples are the rows of the eligibility table in DAME's appendix 6.2.1.1.

  Scenario Outline: A resource's type decides which products it may sell
    Given the resources
      | resource | resource_type | pmin   | pmax |
      | UNIT     | <type>        | <pmin> | 100  |
    Then eligible includes
      | product | value |
      | RCU     | <RC>  |
      | RCD     | <RC>  |
      | IRU     | <IR>  |
      | IRD     | <IR>  |

    Examples:
      | row of the table               | type                      | pmin | RC  | IR  |
      | Non-participating load         | load                      | 0    | no  | no  |
      | Virtual supply                 | virtual_supply            | 0    | no  | no  |
      | Virtual demand                 | virtual_demand            | 0    | no  | no  |
      | Hourly block import            | import_hourly             | 0    | yes | no  |
      | Hourly block export            | export_hourly             | 0    | yes | no  |
      | 15-minute import               | import_15min              | 0    | yes | yes |
      | 15-minute export               | export_15min              | 0    | yes | yes |
      | Dynamic import                 | dynamic_import            | 0    | yes | yes |
      | Long- or short-start generator | generator                 | 0    | yes | yes |
      | 15-minute participating load   | participating_load_15min  | 0    | yes | yes |
      | Hourly participating load      | participating_load_hourly | 0    | yes | no  |
      | Wind                           | wind                      | 0    | yes | yes |
      | Solar                          | solar                     | 0    | yes | yes |
      | Non-generator resource         | ngr                       | -50  | yes | yes |
      | Hybrid resource                | hybrid                    | -50  | yes | yes |
      | Energy storage resource        | storage                   | -50  | yes | yes |
      | 60-minute proxy demand         | pdr_60min                 | 0    | yes | no  |
      | 15-minute proxy demand         | pdr_15min                 | 0    | yes | yes |
      | 5-minute proxy demand          | pdr_5min                  | 0    | yes | yes |
      | Reliability demand response    | rdrr                      | 0    | no  | no  |

  Scenario: An NGR is eligible only in the directions in which it has range
    Given the resources
      | resource   | resource_type | pmin | pmax |
      | DISCHARGER | ngr           | 0    | 50   |
      | CHARGER    | ngr           | -50  | 0    |
    # Regulation is outside this limit.
    Then eligible includes
      | resource   | product | value |
      | DISCHARGER | IRU     | yes   |
      | DISCHARGER | RCU     | yes   |
      | DISCHARGER | IRD     | no    |
      | DISCHARGER | RCD     | no    |
      | DISCHARGER | RD      | yes   |
      | CHARGER    | IRU     | no    |
      | CHARGER    | RCU     | no    |
      | CHARGER    | IRD     | yes   |
      | CHARGER    | RCD     | yes   |

  Scenario: The parts of a co-located resource are judged one by one
    Given the resources
      | resource | resource_type | node | pmin | pmax |
      | PANELS   | solar         | SITE | 0    | 100  |
      | BATTERY  | ngr           | SITE | 0    | 50   |
    Then eligible includes
      | resource | product | value |
      | PANELS   | IRD     | yes   |
      | BATTERY  | IRD     | no    |

  Scenario: An intertie transaction without a resource ID is eligible for nothing
    Given the resources
      | resource  | resource_type | registered | pmax |
      | IMPORT_15 | import_15min  | no         | 100  |
      | IMPORT_60 | import_hourly | no         | 100  |
      | EXPORT_15 | export_15min  | no         | 100  |
      | EXPORT_60 | export_hourly | no         | 100  |
    Then eligible has no row for
      | value |
      | yes   |
