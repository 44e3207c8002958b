Feature: Gas-burn nomograms
  GRID sells energy at 50 $/MWh, and each MW of imbalance reserve is worth 55 $/MWh.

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
      | GRID     | import_hourly | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    And unless stated, the capacity bids have
      | price |
      | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | NEW      | 8         |
      | PIPE         | OLD      | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 800   |

  @DAME-BRQ-04330 @DAME-BRQ-04350 @DAME-BRQ-04370
  Scenario: Energy and IRU share the gas, whose worth comes off both their prices
    Given the resources
      | resource | pmax |
      | NEW      | 50   |
      | OLD      | 100  |
    And the energy bids
      | resource | to_mw | price |
      | NEW      | 50    | 20    |
      | OLD      | 100   | 30    |
    And the capacity bids
      | resource | product | mw |
      | OLD      | IRU     | 15 |
      | OLD      | IRD     | 10 |
    When the ifm stage runs
    # 8 * 50 + 10 * (25 + 15) = 800. One more MMBtu would save (50 - 30) / 10 = 2 $.
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | NEW      | 50  | 34  |
      | OLD      | 25  | 30  |
      | GRID     | 125 | 50  |
    And gas_price is
      | gas_nomogram | value |
      | PIPE         | -2    |
    # IRU is paid 55 - 10 * 2, and IRD burns nothing.
    And ifm_awards is
      | product | mw | price |
      | IRU     | 15 | 35    |
      | IRD     | 10 | 55    |
    # Those that bid no reserve have prices too, and NEW's IRU is worth 55 - 8 * 2.
    And ifm_resource_prices includes
      | resource | irump | irdmp |
      | NEW      | 39    | 55    |
      | OLD      | 35    | 55    |
      | GRID     | 55    | 55    |

  @DAME-BRQ-04330
  Scenario: A gas limit gives way to a unit that must run
    Given the resources
      | resource | pmin | pmax | must_run |
      | NEW      | 0    | 50   | no       |
      | OLD      | 90   | 100  | yes      |
    And the energy bids
      | resource | to_mw | price |
      | OLD      | 100   | 30    |
    When the ifm stage runs
    # 10 * 90 - 800.
    Then gas_burn finds
      | gas_nomogram | outcome | message        |
      | PIPE         | relaxed | by 100 MMBtu/h |
    # 100 * 500 + 110 * 50 for GRID, and 200 MW of reserve go unbought at 55.
    And the total cost is 66500
