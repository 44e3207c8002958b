@DAME-BRQ-04290
Feature: The limits and offers that the market works within

  Background:
    Given unless stated, the resources have
      | pmax |
      | 100  |
    And unless stated, the energy bids have
      | segment | price |
      | 1       | 40    |

  Scenario: The upper limits follow the bid, Pmax and any derate
    Given the resources
      | resource | pmin |
      | PARTIAL  | 20   |
      | DERATED  | 20   |
      | OUT      | 20   |
      | SILENT   | 20   |
    And the energy bids
      | resource | to_mw |
      | PARTIAL  | 80    |
      | DERATED  | 80    |
      | OUT      | 80    |
    And the operating limits
      | resource | upper |
      | DERATED  | 60    |
      | OUT      | 0     |
    # A unit that is out, or has no bid, has no range above Pmin, and cannot run.
    Then operating_range is
      | resource | lel | uel | uol |
      | PARTIAL  | 20  | 80  | 100 |
      | DERATED  | 20  | 60  | 60  |
      | OUT      | 20  | 20  | 20  |
      | SILENT   | 20  | 20  | 100 |

  Scenario: A VER's forecast lowers its operating limit, its economic limit and its self-schedule
    Given unless stated, the resources have
      | resource_type |
      | wind          |
    And the self schedules
      | resource | mw |
      | BREEZE   | 30 |
      | CALM     | 30 |
      | GALE     | 30 |
    And the energy bids
      | resource | to_mw |
      | BREEZE   | 90    |
      | CALM     | 90    |
      | GALE     | 90    |
    And the ver forecasts
      | resource | mw  |
      | BREEZE   | 60  |
      | CALM     | 10  |
      | GALE     | 120 |
    Then operating_range is
      | resource | lel | uel | uol |
      | BREEZE   | 30  | 60  | 60  |
      | CALM     | 10  | 10  | 10  |
      | GALE     | 30  | 90  | 100 |

  Scenario: A store is counted from the most that it bids to charge
    Given unless stated, the resources have
      | resource_type | pmin |
      | storage       | -50  |
    And the energy bids
      | resource | from_mw | to_mw |
      | CHARGER  | -30     | 40    |
    And the self schedules
      | resource   | mw |
      | DISCHARGER | 20 |
    Then operating_range is
      | resource   | floor | lel | uel |
      | CHARGER    | -30   | -30 | 40  |
      | DISCHARGER | 0     | 20  | 20  |

  Scenario: The IFM takes ancillary services, and imbalance reserve only where there is a requirement
    Given the resources
      | resource | baa | ramp_rate |
      | UNIT     | A   | 1         |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the clean capacity bids
      | resource | product | mw | price | origin    |
      | UNIT     | RU      | 0  | 5     | submitted |
      | UNIT     | SR      | 50 | 5     | submitted |
      | UNIT     | IRU     | 50 | 5     | submitted |
      | UNIT     | IRD     | 50 | 5     | submitted |
      | UNIT     | RCU     | 50 | 5     | submitted |
    # IRU is certified for 30 minutes at 1 MW/min. Reliability capacity is for RUC to buy.
    Then capacity_offers is
      | product | mw |
      | SR      | 50 |
      | IRU     | 30 |
