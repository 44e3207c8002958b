Feature: Energy bids, self-schedules and start-up costs

  Background:
    Given the resources
      | resource | resource_type  | pmin | pmax |
      | GAS      | generator      | 20   | 100  |
      | BATTERY  | ngr            | -50  | 50   |
      | TOWN     | load           | 0    | 100  |
      | INC      | virtual_supply | 0    | 100  |
      | DEC      | virtual_demand | 0    | 100  |
    And unless stated, the energy bids have
      | segment | price |
      | 1       | 30    |

  Scenario: A segment begins at the end of the one before, at the self-schedule, or at Pmin
    Given a day of 2 hours
    And the self schedules
      | resource | hour | mw |
      | GAS      | 2    | 50 |
    And the energy bids
      | resource | segment | to_mw |
      | GAS      | 1       | 60    |
      | GAS      | 2       | 100   |
    Then clean_energy_bids is
      | hour | segment | from_mw | to_mw |
      | 1    | 1       | 20      | 60    |
      | 1    | 2       | 60      | 100   |
      | 2    | 1       | 50      | 60    |
      | 2    | 2       | 60      | 100   |

  Scenario Outline: One segment that does not continue the curve rejects the hour's whole bid
    Given the energy bids
      | resource | segment   | from_mw | to_mw |
      | GAS      | 1         | 20      | 60    |
      | GAS      | <segment> | <from>  | <to>  |
    Then energy_bid_is_one_curve finds
      | segment   |
      | <segment> |
    And clean_energy_bids is empty

    Examples:
      | segment | from | to  | fault          |
      | 2       | 70   | 100 | a gap          |
      | 2       | 50   | 100 | an overlap     |
      | 2       | 60   | 50  | runs backward  |
      | 3       | 60   | 100 | skips a number |

  Scenario: A curve stays between Pmin and Pmax, and leaves no gap below it
    Given a day of 4 hours
    And the energy bids
      | resource | hour | from_mw | to_mw |
      | GAS      | 1    | 20      | 100   |
      | GAS      | 2    | 19      | 100   |
      | GAS      | 3    | 21      | 100   |
      | GAS      | 4    | 20      | 101   |
      | BATTERY  | 1    | 0       | 50    |
      | BATTERY  | 2    | 1       | 50    |
    # Storage may begin at zero, and so offer no charging.
    Then energy_bid_in_range finds
      | resource | hour |
      | GAS      | 2    |
      | GAS      | 3    |
      | GAS      | 4    |
      | BATTERY  | 2    |

  Scenario: A storage curve reaches zero, unless the resource self-schedules
    Given a day of 3 hours
    And the self schedules
      | resource | hour | mw  |
      | BATTERY  | 3    | -40 |
    And the energy bids
      | resource | hour | segment | to_mw |
      | BATTERY  | 1    | 1       | -20   |
      | BATTERY  | 2    | 1       | -20   |
      | BATTERY  | 2    | 2       | 0     |
      | BATTERY  | 3    | 1       | -20   |
    Then storage_bid_reaches_zero finds
      | hour |
      | 1    |

  Scenario: Energy is priced from -150 to 1000 $/MWh
    Given a day of 4 hours
    And the energy bids
      | resource | hour | to_mw | price   |
      | GAS      | 1    | 100   | -150.01 |
      | GAS      | 2    | 100   | -150    |
      | GAS      | 3    | 100   | 1000    |
      | GAS      | 4    | 100   | 1000.01 |
    Then energy_bid_price_in_range finds
      | hour |
      | 1    |
      | 4    |

  Scenario: A seller's price never falls along its curve, and a buyer's never rises
    Given a day of 3 hours
    And the energy bids
      | resource | hour | segment | to_mw | price |
      | GAS      |      | 1       | 60    | 30    |
      | GAS      | 1    | 2       | 100   | 29    |
      | GAS      | 2    | 2       | 100   | 30    |
      | GAS      | 3    | 2       | 100   | 31    |
      | TOWN     |      | 1       | 60    | 30    |
      | TOWN     | 1    | 2       | 100   | 29    |
      | TOWN     | 2    | 2       | 100   | 30    |
      | TOWN     | 3    | 2       | 100   | 31    |
    Then energy_bid_is_monotonic finds
      | resource | hour |
      | GAS      | 1    |
      | TOWN     | 3    |

  Scenario: A self-schedule lies between Pmin and Pmax
    Given a day of 4 hours
    And the self schedules
      | resource | hour | mw  |
      | GAS      | 1    | 19  |
      | GAS      | 2    | 20  |
      | GAS      | 3    | 100 |
      | GAS      | 4    | 101 |
    Then self_schedule_in_range finds
      | hour |
      | 1    |
      | 4    |

  Scenario: A virtual bid cannot be self-scheduled
    Given the self schedules
      | resource | mw |
      | TOWN     | 10 |
      | INC      | 10 |
      | DEC      | 10 |
    Then virtual_bids_have_a_price finds
      | resource |
      | INC      |
      | DEC      |

  Scenario: A colder start may cost the same or more
    Given the start up costs
      | resource | tier | hours_offline | cost |
      | GAS      | 1    | 0             | 500  |
      | GAS      | 2    | 8             | 500  |
      | GAS      | 3    | 24            | 900  |
    Then colder_starts_cost_more finds nothing

  Scenario Outline: A start-up tier that is sooner, cheaper or out of turn stops the case
    Given the start up costs
      | resource | tier   | hours_offline | cost   |
      | GAS      | 1      | 4             | 500    |
      | GAS      | <tier> | <hours>       | <cost> |
    When colder_starts_cost_more is checked
    Then it fails with "Start-up tier <tier> of GAS"

    Examples:
      | tier | hours | cost |
      | 2    | 4     | 900  |
      | 2    | 8     | 499  |
      | 3    | 8     | 900  |
