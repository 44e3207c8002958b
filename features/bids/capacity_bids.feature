Feature: Who may bid capacity, and how much

  Background:
    Given unless stated, the resources have
      | baa | pmax |
      | A   | 100  |
    And unless stated, the energy bids have
      | segment | price |
      | 1       | 30    |
    And unless stated, the capacity bids have
      | mw | price |
      | 10 | 5     |

  Rule: Only an eligible resource in EDAM may bid

    @DAME-BRQ-04008
    Scenario: Imbalance reserve bids are refused from the barred types and from transactions
      Given the resources
        | resource    | resource_type  | registered |
        | TIE         | import_15min   | yes        |
        | TRANSACTION | import_15min   | no         |
        | TOWN        | load           | yes        |
        | INC         | virtual_supply | yes        |
        | DEC         | virtual_demand | yes        |
        | BLOCK_IN    | import_hourly  | yes        |
        | BLOCK_OUT   | export_hourly  | yes        |
        | PDR         | pdr_60min      | yes        |
        | RDRR        | rdrr           | yes        |
      And the energy bids
        | resource | to_mw |
        | TIE      | 100   |
      And the capacity bids
        | resource    | product |
        | TIE         | IRU     |
        | TIE         | IRD     |
        | TRANSACTION | IRU     |
        | TOWN        | IRU     |
        | INC         | IRU     |
        | DEC         | IRD     |
        | BLOCK_IN    | IRU     |
        | BLOCK_OUT   | IRD     |
        | PDR         | IRU     |
        | RDRR        | IRU     |
      Then capacity_bid_is_eligible finds
        | resource    | message               |
        | TRANSACTION | without a resource ID |
        | TOWN        | (load)                |
        | INC         | (virtual_supply)      |
        | DEC         | (virtual_demand)      |
        | BLOCK_IN    | (import_hourly)       |
        | BLOCK_OUT   | (export_hourly)       |
        | PDR         | (pdr_60min)           |
        | RDRR        | (rdrr)                |
      And clean_capacity_bids is
        | resource | product |
        | TIE      | IRU     |
        | TIE      | IRD     |

    @DAME-BRQ-04020
    Scenario: Reliability capacity bids are taken from a registered hourly intertie but not from a transaction
      Given the resources
        | resource | resource_type  | registered |
        | TIE      | import_hourly  | yes        |
        | DEAL_15  | import_15min   | no         |
        | DEAL_60  | export_hourly  | no         |
        | TOWN     | load           | yes        |
        | INC      | virtual_supply | yes        |
        | DEC      | virtual_demand | yes        |
      And the energy bids
        | resource | to_mw |
        | TIE      | 100   |
      And the capacity bids
        | resource | product |
        | TIE      | RCU     |
        | TIE      | RCD     |
        | DEAL_15  | RCU     |
        | DEAL_60  | RCD     |
        | TOWN     | RCU     |
        | INC      | RCU     |
        | DEC      | RCD     |
      Then capacity_bid_is_eligible finds
        | resource |
        | DEAL_15  |
        | DEAL_60  |
        | TOWN     |
        | INC      |
        | DEC      |
      And clean_capacity_bids is
        | resource | product |
        | TIE      | RCU     |
        | TIE      | RCD     |

    @DAME-BRQ-04008 @DAME-BRQ-05000
    Scenario: Outside EDAM a resource may bid neither imbalance reserves nor reliability capacity
      Given the baas
        | baa | edam_flag |
        | A   | no        |
      And the capacity bids
        | resource | product |
        | GAS      | IRU     |
        | GAS      | RCD     |
        | GAS      | SR      |
      Then capacity_bid_is_from_edam finds
        | product | outcome  |
        | IRU     | rejected |
        | RCD     | rejected |

  @DAME-BRQ-04080 @DAME-BRQ-04090
  Rule: A bid is one segment above zero MW, within what the resource can do and has offered as energy

    Scenario: Each product and hour has its own bid
      Given a day of 2 hours
      And the energy bids
        | resource | to_mw |
        | GAS      | 100   |
      And the capacity bids
        | resource | product | hour | mw | price |
        | GAS      | IRU     | 1    | 10 | 5     |
        | GAS      | IRU     | 2    | 20 | 6     |
        | GAS      | IRD     | 1    | 30 | 7     |
        | GAS      | RCU     | 1    | 40 | 8     |
        | GAS      | RCU     | 2    | 50 | 9     |
        | GAS      | RCD     | 2    | 60 | 10    |
      Then clean_capacity_bids is
        | product | hour | mw | price | origin    |
        | IRU     | 1    | 10 | 5     | submitted |
        | IRU     | 2    | 20 | 6     | submitted |
        | IRD     | 1    | 30 | 7     | submitted |
        | RCU     | 1    | 40 | 8     | submitted |
        | RCU     | 2    | 50 | 9     | submitted |
        | RCD     | 2    | 60 | 10    | submitted |

    Scenario: A second segment for the same product and hour stops the case
      Given the capacity bids
        | resource | product | hour | mw | price |
        | GAS      | IRU     | 1    | 10 | 5     |
        | GAS      | IRU     | 1    | 20 | 9     |
      When clean_capacity_bids is worked out
      Then it fails with "capacity_bids"

    Scenario: A bid of zero MW or less is rejected
      Given the energy bids
        | resource | to_mw |
        | GAS      | 100   |
      And the capacity bids
        | resource | product | mw  |
        | GAS      | IRU     | 0   |
        | GAS      | IRD     | 0.1 |
        | GAS      | RCU     | -5  |
      Then capacity_bid_has_quantity finds
        | product |
        | IRU     |
        | RCU     |

    Scenario: A bid is cut to the certified capacity
      Given the resources
        | resource | ramp_rate |
        | GAS      | 1         |
      And the energy bids
        | resource | to_mw |
        | GAS      | 100   |
      And the capacity bids
        | resource | product | mw |
        | GAS      | IRU     | 31 |
        | GAS      | IRD     | 30 |
        | GAS      | RCU     | 60 |
        | GAS      | RCD     | 61 |
      # It is certified for 30 * 1 of imbalance reserve, and 60 * 1 of reliability capacity.
      Then capacity_bid_within_certification finds
        | product | message          |
        | IRU     | from 31 to 30 MW |
        | RCD     | from 61 to 60 MW |
      And clean_capacity_bids is
        | product | mw |
        | IRU     | 30 |
        | IRD     | 30 |
        | RCU     | 60 |
        | RCD     | 60 |

    Scenario: A bid is cut to Pmax, but an NGR's downward bid to its charging limit
      Given the resources
        | resource | resource_type | pmin | pmax |
        | STORE    | storage       | -80  | 50   |
        | NGR      | ngr           | -80  | 50   |
        | SMALL    | ngr           | -20  | 50   |
      And the energy bids
        | resource | to_mw |
        | STORE    | 50    |
        | NGR      | 50    |
        | SMALL    | 50    |
      And the capacity bids
        | resource | product | mw  |
        | STORE    | IRU     | 130 |
        | STORE    | RCD     | 130 |
        | NGR      | RCD     | 130 |
        | SMALL    | IRU     | 130 |
      # STORE is certified for 50 - (-80) = 130 MW each way.
      Then clean_capacity_bids is
        | resource | product | mw |
        | STORE    | IRU     | 50 |
        | STORE    | RCD     | 50 |
        | NGR      | RCD     | 80 |
        | SMALL    | IRU     | 50 |

    Scenario: A bid with no economic energy beneath it is rejected
      Given the self schedules
        | resource | mw  |
        | FIXED    | 100 |
      And the capacity bids
        | resource | product |
        | ABSENT   | IRU     |
        | ABSENT   | RCU     |
        | ABSENT   | RU      |
        | FIXED    | IRD     |
        | FIXED    | RCD     |
      # Regulation needs no energy bid.
      Then capacity_bid_has_energy_bid finds
        | resource | product |
        | ABSENT   | IRU     |
        | ABSENT   | RCU     |
        | FIXED    | IRD     |
        | FIXED    | RCD     |

    Scenario: A bid is cut to the economic range of the energy bid
      Given the self schedules
        | resource | mw |
        | GAS      | 50 |
      And the energy bids
        | resource | to_mw |
        | GAS      | 80    |
      And the capacity bids
        | resource | product | mw |
        | GAS      | IRU     | 40 |
        | GAS      | IRD     | 30 |
        | GAS      | RCU     | 31 |
        | GAS      | RU      | 40 |
      # 80 - 50 = 30.
      Then capacity_bid_within_energy_bid finds
        | product |
        | IRU     |
        | RCU     |
      And clean_capacity_bids is
        | product | mw |
        | IRU     | 30 |
        | IRD     | 30 |
        | RCU     | 30 |
        | RU      | 40 |
