Feature: Ranking the options for a default availability bid

  Background:
    Given the resources
      | resource | resource_type | pmin | pmax |
      | GAS      | generator     | 0    | 100  |
      | BATTERY  | ngr           | 0    | 50   |
      | TIE      | import_hourly | 0    | 100  |
      | TOWN     | load          | 0    | 100  |

  @DAME-BRQ-01040 @DAME-BRQ-01080
  Scenario: By default the calculated option is first, and an ineligible product has no ranking
    # BATTERY cannot charge, TIE sells no imbalance reserve, and TOWN sells nothing.
    Then availability_bid_ranking is
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 1          | 2          |
      | GAS      | IRD     | 1          | 2          |
      | GAS      | RCU     | 1          | 2          |
      | GAS      | RCD     | 1          | 2          |
      | BATTERY  | IRU     | 1          | 2          |
      | BATTERY  | RCU     | 1          | 2          |
      | TIE      | RCU     | 1          | 2          |
      | TIE      | RCD     | 1          | 2          |

  @DAME-BRQ-01040 @DAME-BRQ-01060
  Scenario: Imbalance reserves and reliability capacity are ranked separately
    Given the dab rankings
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 2          | 1          |
      | GAS      | IRD     | 2          | 1          |
      | GAS      | RCU     | 1          | 2          |
      | GAS      | RCD     | 1          | 2          |
    Then availability_bid_ranking includes
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 2          | 1          |
      | GAS      | IRD     | 2          | 1          |
      | GAS      | RCU     | 1          | 2          |
      | GAS      | RCD     | 1          | 2          |
    And the findings are empty

  @DAME-BRQ-01040 @DAME-BRQ-01060
  Scenario: A ranking is refused for an ineligible product or an ancillary service
    Given the dab rankings
      | resource | product | calculated | negotiated |
      | TIE      | IRU     | 1          | 2          |
      | TIE      | RCU     | 1          | 2          |
      | GAS      | SR      | 1          | 2          |
    Then ranking_needs_eligibility finds
      | resource | product |
      | TIE      | IRU     |
      | GAS      | SR      |

  @DAME-BRQ-01040 @DAME-BRQ-01060
  Scenario: The two ranks are 1 and 2
    Given the dab rankings
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 1          | 1          |
      | GAS      | IRD     | 2          | 2          |
      | GAS      | RCU     | 1          | 3          |
      | GAS      | RCD     | 1          | 2          |
    Then ranks_are_first_and_second finds
      | resource | product |
      | GAS      | IRU     |
      | GAS      | IRD     |
      | GAS      | RCU     |

  @DAME-BRQ-01060
  Scenario: Up and down rankings that disagree give way to the default
    Given the dab rankings
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 2          | 1          |
      | GAS      | IRD     | 1          | 2          |
      | TIE      | RCD     | 2          | 1          |
    # TIE leaves RCU at the default, which disagrees with its RCD.
    Then ranking_agrees_up_and_down finds
      | resource | product |
      | GAS      | IRU     |
      | GAS      | IRD     |
      | TIE      | RCD     |
    And availability_bid_ranking has no row for
      | negotiated |
      | 1          |

  @DAME-BRQ-01060
  Scenario: An NGR that is eligible in one direction ranks that direction alone
    Given the dab rankings
      | resource | product | calculated | negotiated |
      | BATTERY  | IRU     | 2          | 1          |
    Then availability_bid_ranking includes
      | resource | product | calculated | negotiated |
      | BATTERY  | IRU     | 2          | 1          |
