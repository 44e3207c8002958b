@DAME-BRQ-04240
Feature: Mitigating energy bids
  CITY's price is 100 $/MWh. Uncompetitive limits account for 60 of that, so its competitive price is 40.

  Background:
    Given the uncompetitive congestion
      | node | scenario | value |
      | CITY | base     | 45    |
      | CITY | IRU      | 25    |
      | CITY | IRD      | -10   |
      | EDGE | base     | 0.021 |
      | FAR  | base     | 0.02  |
      | WEST | base     | -30   |

  Scenario: Only a resource that may be mitigated, and whose price that congestion raises, has market power
    Given the resources
      | resource | resource_type  | node | baa | mitigation_exempt |
      | LOCAL    | generator      | CITY | A   | no                |
      | BATTERY  | storage        | CITY | A   | no                |
      | WHEEL    | ngr            | CITY | A   | no                |
      | SMALL    | storage        | CITY | A   | yes               |
      | PAPER    | virtual_supply | CITY | A   | no                |
      | IMPORT   | import_hourly  | CITY | A   | no                |
      | RESPONSE | pdr_5min       | CITY | A   | no                |
      | MARGINAL | generator      | EDGE | A   | no                |
      | DISTANT  | generator      | FAR  | A   | no                |
      | CHEAP    | generator      | WEST | A   | no                |
      | SPREAD   | generator      |      | A   | no                |
    And the resource lmp
      | resource | value |
      | LOCAL    | 100   |
      | BATTERY  | 100   |
      | WHEEL    | 100   |
      | MARGINAL | 100   |
    Then energy_market_power is
      | resource | competitive_price |
      | LOCAL    | 40                |
      | BATTERY  | 40                |
      | WHEEL    | 40                |
      | MARGINAL | 99.979            |

  Scenario: A gas limit lowers a resource's price, and not the competitive price of its node
    Given the resources
      | resource | node |
      | LOCAL    | CITY |
    And the resource lmp
      | resource | value |
      | LOCAL    | 75    |
    And the gas congestion
      | resource | value |
      | LOCAL    | -25   |
    Then energy_market_power is
      | resource | competitive_price |
      | LOCAL    | 40                |

  Rule: A bid is lowered to the higher of its default bid and the competitive price

    Background:
      Given the resource lmp
        | resource | value |
        | LOCAL    | 100   |

    Scenario: The curve is cut where either bid steps, and still rises
      Given the resources
        | resource | node | pmax |
        | LOCAL    | CITY | 120  |
      And the energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 20    | 35    |
        | LOCAL    | 2       | 80    | 60    |
        | LOCAL    | 3       | 120   | 200   |
      And the default energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 40    | 30    |
        | LOCAL    | 2       | 60    | 50    |
        | LOCAL    | 3       | 100   | 70    |
      # The last default price also holds beyond its 100 MW.
      Then mitigated_energy_bids is
        | segment | from_mw | to_mw | submitted_price | price |
        | 1       | 0       | 20    | 35              | 35    |
        | 2       | 20      | 40    | 60              | 40    |
        | 3       | 40      | 60    | 60              | 50    |
        | 4       | 60      | 80    | 60              | 60    |
        | 5       | 80      | 120   | 200             | 70    |
      And energy_bid_is_not_mitigated finds
        | segment | message                                            |
        | 2       | 20 to 40 MW in hour 1 is mitigated from 60 to 40   |
        | 3       | 40 to 60 MW in hour 1 is mitigated from 60 to 50   |
        | 5       | 80 to 120 MW in hour 1 is mitigated from 200 to 70 |

    Scenario: A store's charging bid is lowered with the rest, so that it never buys for more than it sells
      Given the resources
        | resource | resource_type | node | pmin | pmax |
        | LOCAL    | storage       | CITY | -50  | 50   |
      And the energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | -20   | 10    |
        | LOCAL    | 2       | 0     | 80    |
        | LOCAL    | 3       | 50    | 300   |
      And the default energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 50    | 55    |
      Then mitigated_energy_bids is
        | from_mw | to_mw | price |
        | -50     | -20   | 10    |
        | -20     | 0     | 55    |
        | 0       | 50    | 55    |

    Scenario: A curve that is already low enough is left whole
      Given the resources
        | resource | node | pmax |
        | LOCAL    | CITY | 100  |
      And the energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 100   | 40    |
      And the default energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 50    | 20    |
        | LOCAL    | 2       | 100   | 30    |
      Then mitigated_energy_bids is
        | from_mw | to_mw | submitted_price | price |
        | 0       | 100   | 40              | 40    |
      And energy_bid_is_not_mitigated finds nothing

    Scenario: Without a default bid nothing is lowered, and that is reported
      Given the resources
        | resource | node | pmax |
        | LOCAL    | CITY | 100  |
      And the energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 100   | 200   |
      Then mitigated_energy_bids is
        | price |
        | 200   |
      And mitigated_resource_has_a_default_bid finds
        | resource | message               |
        | LOCAL    | no default energy bid |
