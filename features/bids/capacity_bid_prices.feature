Feature: Floors and caps on capacity bid prices

  Background:
    Given a day of 4 hours
    And the resources
      | resource | baa | pmax |
      | GAS      | A   | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 100   | 30    |
    And unless stated, the capacity bids have
      | resource | mw |
      | GAS      | 10 |

  Scenario Outline: A bid at the floor or the cap stands, and one a cent beyond is rejected
    Given the capacity bids
      | product   | hour | price    |
      | <product> | 1    | -0.01    |
      | <product> | 2    | 0        |
      | <product> | 3    | <cap>    |
      | <product> | 4    | <cap>.01 |
    Then <check> finds
      | hour | message                  |
      | 1    | the range is 0 to <cap>. |
      | 4    | the range is 0 to <cap>. |
    And clean_capacity_bids is
      | hour | price |
      | 2    | 0     |
      | 3    | <cap> |

    @DAME-BRQ-04080
    Examples: Imbalance reserves
      | product | cap | check                 |
      | IRU     | 55  | ir_bid_price_in_range |
      | IRD     | 55  | ir_bid_price_in_range |

    @DAME-BRQ-04090
    Examples: Reliability capacity
      | product | cap | check                 |
      | RCU     | 250 | rc_bid_price_in_range |
      | RCD     | 250 | rc_bid_price_in_range |

    Examples: Ancillary services
      | product | cap | check                 |
      | SR      | 250 | as_bid_price_in_range |

  @DAME-BRQ-04080
  Scenario: IRU and IRD each have their own floor and cap
    Given ir_bid_cap[up] is 40
    And ir_bid_floor[down] is 5
    And the capacity bids
      | product | hour | price |
      | IRU     | 1    | 45    |
      | IRD     | 1    | 45    |
      | IRU     | 2    | 4     |
      | IRD     | 2    | 4     |
    Then clean_capacity_bids is
      | product | hour |
      | IRD     | 1    |
      | IRU     | 2    |
