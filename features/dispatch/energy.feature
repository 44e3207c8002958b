Feature: Clearing energy bids

  Background:
    Given the nodes
      | node | baa |
      | BUS  | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the resources have
      | pmax |
      | 200  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type |
      | TOWN     | load          |

  Scenario: Segments clear from the cheapest up, and the last one sets the price
    Given the self schedules
      | resource | mw  |
      | TOWN     | 120 |
    And the energy bids
      | resource | segment | to_mw | price |
      | COAL     | 1       | 50    | 10    |
      | COAL     | 2       | 100   | 40    |
      | GAS      | 1       | 60    | 30    |
      | GAS      | 2       | 100   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw | lmp |
      | COAL     | 60 | 40  |
      | GAS      | 60 | 40  |
    # 50 * 10 + 60 * 30 + 10 * 40.
    And the total cost is 2700
    # Everyone trades at 40 $/MWh, so the money adds up to nothing.
    And ifm_market_value is
      | resource | amount |
      | TOWN     | 4800   |
      | COAL     | -2400  |
      | GAS      | -2400  |

  Scenario: Bid-in demand buys only what is worth its cost, and can set the price
    Given the energy bids
      | resource | segment | to_mw | price |
      | TOWN     | 1       | 80    | 100   |
      | TOWN     | 2       | 150   | 35    |
      | GAS      | 1       | 100   | 30    |
      | GAS      | 2       | 200   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | TOWN     | 100 | 35  |
      | GAS      | 100 | 35  |
    # 100 * 30 - 80 * 100 - 20 * 35.
    And the total cost is -5700

  Scenario: Virtual bids clear like physical ones
    Given the resources
      | resource | resource_type  |
      | INC      | virtual_supply |
      | DEC      | virtual_demand |
      | LOW_DEC  | virtual_demand |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 30    |
      | INC      | 40    | 25    |
      | DEC      | 10    | 45    |
      | LOW_DEC  | 10    | 20    |
    When the ifm stage runs
    # GAS makes 100 + 10 - 40.
    Then ifm_schedules includes
      | resource | mw | lmp |
      | GAS      | 70 | 30  |
      | INC      | 40 | 30  |
      | DEC      | 10 | 30  |
      | LOW_DEC  | 0  | 30  |

  Scenario: A daily maximum keeps energy for the hours when it is worth most
    Given a day of 2 hours
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    And the energy bids
      | resource | hour | to_mw | price |
      | HYDRO    |      | 100   | 10    |
      | GAS      | 1    | 200   | 30    |
      | GAS      | 2    | 200   | 60    |
    And the daily energy limits
      | resource | maximum |
      | HYDRO    | 130     |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw  |
      | HYDRO    | 1    | 30  |
      | HYDRO    | 2    | 100 |

  Scenario Outline: A trade day is cleared for as many hours as it has
    Given the trade date is <date>
    And a whole trade day
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 10    |
    When the ifm stage runs
    Then the total cost is <cost>
    And ifm_prices includes
      | hour    | lmp |
      | <hours> | 10  |

    Examples:
      | date       | hours | cost  |
      | 2027-03-14 | 23    | 23000 |
      | 2026-06-01 | 24    | 24000 |
      | 2026-11-01 | 25    | 25000 |

  Scenario: Ancillary services in one direction fit ten minutes of ramp
    Given the resources
      | resource | ramp_rate | ramp_down_rate | must_run |
      | SLOW     | 2         | 1              | yes      |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the energy bids
      | resource | to_mw | price |
      | SLOW     | 200   | 30    |
    And the capacity bids
      | resource | product | mw | price |
      | SLOW     | RU      | 15 | 1     |
      | SLOW     | SR      | 15 | 2     |
      | SLOW     | RD      | 15 | 1     |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 30 |
      | ALL    | RD      | 15 |
    When the ifm stage runs
    # 10 * 2 MW up, the cheaper product first, and 10 * 1 MW down.
    Then ifm_awards is
      | product | mw |
      | RU      | 15 |
      | SR      | 5  |
      | RD      | 10 |
