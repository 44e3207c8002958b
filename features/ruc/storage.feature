@DAME-BRQ-05144
Feature: A store's charge backs its reliability capacity
  BATTERY holds 10 to 100 MWh and charges at 80%. GAS serves TOWN's 100 MW.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the resources
      | resource | resource_type | pmin | pmax |
      | GAS      | generator     | 0    | 200  |
      | BATTERY  | storage       | -50  | 50   |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 200   | 20    |
      | BATTERY  | 1       | 0     | 5     |
    And unless stated, the storage limits have
      | min_charge | max_charge | efficiency |
      | 10         | 100        | 0.8        |
    And the as regions
      | region | node |
      | ALL    | BUS  |

  @DAME-BRQ-04331A
  Scenario Outline: RCU and RCD have what ancillary services and imbalance reserve leave of the charge
    Given the storage limits
      | resource | initial_charge |
      | BATTERY  | <charge>       |
    And storage_averages_hours is <averaged>
    And the energy bids
      | resource | segment | to_mw | price |
      | BATTERY  | 2       | 50    | 90    |
    And the capacity bids
      | resource | product | mw | price |
      | BATTERY  | <AS>    | 5  | 1     |
      | BATTERY  | <IR>    | 6  | 1     |
      | BATTERY  | <RC>    | 50 | 4     |
    And the ir requirements
      | baa | direction   | mw |
      | A   | <direction> | 6  |
    And the as requirements
      | region | product | mw |
      | ALL    | <AS>    | 5  |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    When the ruc stage runs
    # Up it has 30 - 10 = 20 MWh, and down (100 - 84) / 0.8 = 20. The hour after the last has no awards.
    # Averaged, 5 + (6 + 24) / 2 = 20. Otherwise 5 + 6 + 9 = 20.
    Then ruc_awards is
      | product | mw   |
      | <RC>    | <mw> |

    Examples:
      | direction | AS | IR  | RC  | charge | forecast | averaged | mw |
      | up        | SR | IRU | RCU | 30     | 200      | true     | 24 |
      | up        | SR | IRU | RCU | 30     | 200      | false    | 9  |
      | down      | RD | IRD | RCD | 84     | 0        | true     | 24 |
      | down      | RD | IRD | RCD | 84     | 0        | false    | 9  |

  @DAME-BRQ-04331A @DAME-BRQ-05001
  Scenario: RCU is backed by the charge that the IFM's schedule leaves, for as long as its coverage factor asks
    Given the storage limits
      | resource | initial_charge |
      | BATTERY  | 45             |
    And storage_coverage[RCU] is 2
    And the energy bids
      | resource | segment | to_mw | price |
      | BATTERY  | 2       | 15    | 10    |
      | BATTERY  | 3       | 50    | 90    |
    And the capacity bids
      | resource | product | mw | price |
      | BATTERY  | RCU     | 50 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 200   |
    When the ruc stage runs
    # 2 * RCU / 2 <= 45 - 15 - 10
    Then ruc_schedules includes
      | resource | ifm_mw | mw |
      | BATTERY  | 15     | 35 |

  Scenario Outline: The envelopes add up 85% of each hour's award
    Given a day of 2 hours
    And the storage limits
      | resource | initial_charge |
      | BATTERY  | <charge>       |
    And storage_averages_hours is <averaged>
    And the energy bids
      | resource | segment | to_mw | price |
      | BATTERY  | 2       | 50    | 90    |
    And the capacity bids
      | resource | product | hour | mw | price |
      | BATTERY  | <RC>    | 1    | 50 | 1     |
      | BATTERY  | <RC>    | 2    | 50 | 4     |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    When the ruc stage runs
    # Up it has 17 / 0.85 = 20 MWh to award, and down 13.6 / (0.85 * 0.8) = 20.
    # That is 15 + 5, or averaged (15 + 12.5) / 2 + 12.5 / 2.
    Then ruc_awards is
      | hour | mw       |
      | 1    | 15       |
      | 2    | <second> |

    Examples:
      | RC  | charge | forecast | averaged | second |
      | RCU | 27     | 115      | false    | 5      |
      | RCU | 27     | 115      | true     | 12.5   |
      | RCD | 86.4   | 85       | false    | 5      |
