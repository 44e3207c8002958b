Feature: The resource sufficiency evaluation
  A's forecast is 200 MW. GAS must run, and offers 50 to 300 MW.

  Background:
    Given the nodes
      | node | baa | typical_load |
      | WEST | A   | 300          |
      | EAST | B   | 100          |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-06-01 00:00 | 200 |
    And unless stated, the resources have
      | node |
      | WEST |
    And the resources
      | resource | pmin | pmax | must_run |
      | GAS      | 50   | 300  | yes      |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 300   | 20    |

  Scenario: The obligation is the forecast, imbalance reserve and the BAA's share of ancillary services
    Given the ir requirements
      | baa | direction | mw |
      | A   | up        | 30 |
      | A   | down      | 10 |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | IRU     | 30 | 1     |
      | GAS      | IRD     | 4  | 1     |
    And the as regions
      | region | node |
      | ALL    | WEST |
      | ALL    | EAST |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 80 |
      | ALL    | RU      | 20 |
      | ALL    | RD      | 20 |
    # A has three quarters of the load. Up: 200 + 30 + 75. Down: 200 - 10 - 15, with 6 MW of IRD not offered.
    Then rse_results is
      | direction | supply | obligation | deficiency | passed |
      | up        | 300    | 305        | 5          | no     |
      | down      | 50     | 175        | 6          | no     |
    And baa_is_sufficient finds
      | direction | message |
      | up        | by 5 MW |
      | down      | by 6 MW |

  Scenario: Firm exports come off the supply, while wheels, virtual bids and units on outage count for nothing
    Given the resources
      | resource | resource_type  | pmin | pmax | rse_eligible |
      | SPOT     | import_hourly  | 0    | 70   | no           |
      | FIRM     | export_hourly  | 0    | 40   | yes          |
      | LOOSE    | export_hourly  | 0    | 25   | yes          |
      | IN       | import_hourly  | 0    | 500  | yes          |
      | OUT      | export_hourly  | 0    | 500  | yes          |
      | PAPER    | virtual_supply | 0    | 500  | yes          |
      | BROKEN   | generator      | 100  | 500  | yes          |
    And the wheels
      | wheel   | import_leg | export_leg |
      | THROUGH | IN         | OUT        |
    And the operating limits
      | resource | upper |
      | BROKEN   | 0     |
    And the energy bids
      | resource | segment | to_mw | price |
      | SPOT     | 1       | 70    | 30    |
      | IN       | 1       | 500   | 30    |
      | OUT      | 1       | 500   | 30    |
      | PAPER    | 1       | 500   | 30    |
      | BROKEN   | 1       | 500   | 30    |
    And the self schedules
      | resource | mw | priority |
      | FIRM     | 40 | PT       |
      | LOOSE    | 25 | LPT      |
    # Up: 300 - 40. Down: 50 - 40 - 25.
    Then rse_evaluation is
      | direction | supply | other_supply |
      | up        | 260    | 70           |
      | down      | -15    | 0            |
    And baa_is_sufficient finds nothing

  Scenario: Self-schedules above the forecast fail the downward test
    Given no energy bids
    And the self schedules
      | resource | mw  |
      | GAS      | 230 |
    Then rse_results is
      | direction | deficiency |
      | up        | 0          |
      | down      | 30         |

  Scenario: The ISO's own results replace those worked out here
    Given the rse deficiencies
      | baa | direction | mw |
      | A   | up        | 12 |
      | B   | up        | 0  |
    Then rse_results is
      | baa | direction | deficiency | passed |
      | A   | up        | 12         | no     |
      | A   | down      | 0          | yes    |
      | B   | up        | 0          | yes    |

  Scenario: An offer counts for no more than its daily energy could give in the hour
    Given the resources
      | resource | pmax |
      | DAM      | 150  |
    And the energy bids
      | resource | segment | to_mw | price |
      | DAM      | 1       | 150   | 5     |
    And the daily energy limits
      | resource | maximum |
      | DAM      | 35      |
    # 300 + 35
    Then rse_results includes
      | direction | supply |
      | up        | 335    |
