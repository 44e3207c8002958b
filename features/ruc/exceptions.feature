Feature: Where RUC does not ask what the IFM asks
  TOWN buys 200 MW in the IFM, and GRID sets the price at 50 $/MWh.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the as regions
      | region | node |
      | ALL    | BUS  |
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

  @DAME-BRQ-05090
  Scenario Outline: Reserves take room in the operating range, and only imbalance reserve in the energy bid
    Given the resources
      | resource | pmax | must_run |
      | GAS      | 120  | yes      |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 90    | 60    |
    And the capacity bids
      | resource | product   | mw   | price |
      | GAS      | <product> | <mw> | 1     |
      | GAS      | RCU       | 90   | 3     |
    And the as requirements
      | region | product | mw   |
      | ALL    | NR      | <mw> |
    And the ir requirements
      | baa | direction | mw   |
      | A   | up        | <mw> |
    And the demand forecast
      | baa | value |
      | A   | 400   |
    When the ruc stage runs
    Then ruc_awards is
      | mw    |
      | <rcu> |

    Examples:
      | product | mw | rcu | because      |
      | SR      | 25 | 90  | the bid ends |
      | NR      | 40 | 80  | 120 - 40     |
      | IRU     | 25 | 65  | 90 - 25      |

  @DAME-BRQ-04030 @DAME-BRQ-04090
  Scenario Outline: A VER's RCU reaches its forecast, however little energy it bids
    Given the resources
      | resource | resource_type | pmax |
      | BREEZE   | wind          | 90   |
      | STILL    | wind          | 90   |
    And the ver forecasts
      | resource | mw |
      | BREEZE   | 65 |
      | STILL    | 0  |
    And the energy bids
      | resource | to_mw | price |
      | <bidder> | 20    | 0     |
    And the demand forecast
      | baa | value |
      | A   | 300   |
    When the ruc stage runs
    Then ruc_schedules includes
      | resource | ifm_mw | mw |
      | BREEZE   | <mw>   | 65 |

    Examples:
      | bidder | mw |
      | BREEZE | 20 |
      | STILL  | 0  |

  @DAME-BRQ-04060
  Scenario: The RCU that a resource owes is in RUC whatever its flag, and any other bid that is left out is reported
    Given the resources
      | resource | pmax | must_run | ruc_flag |
      | SHOWN    | 70   | yes      | no       |
      | FREE     | 70   | yes      | no       |
    And the ra showings
      | resource | generic_mw |
      | SHOWN    | 70         |
    And the energy bids
      | resource | to_mw | price |
      | SHOWN    | 70    | 60    |
      | FREE     | 70    | 60    |
    And the capacity bids
      | resource | product | mw | price |
      | FREE     | RCU     | 70 | 1     |
    And the demand forecast
      | baa | value |
      | A   | 230   |
    When the ruc stage runs
    Then ruc_awards is
      | resource | mw |
      | SHOWN    | 30 |
    And rc_bid_reaches_ruc finds
      | resource | message                   |
      | FREE     | does not take part in RUC |

  @DAME-BRQ-05130
  Scenario: An export that may be curtailed makes no room on its tie for RCD
    Given the interties
      | tie  | scheduling_point |
      | EAST | BUS              |
    And the resources
      | resource | resource_type | pmax | tie  |
      | OUT      | export_hourly | 70   | EAST |
      | IN       | import_hourly | 20   | EAST |
    And the ifm schedules
      | resource | mw |
      | OUT      | 70 |
      | IN       | 20 |
    And the firm energy
      | resource | value |
      | OUT      | 55    |
      | IN       | 20    |
    # 70 - 20 may still go out, and 20 - 55 may come in.
    Then ruc_tie_energy is
      | tie_direction | value |
      | export        | 50    |
      | import        | -35   |
