Feature: Real time cuts schedules in their order of priority

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 1            |
    And unless stated, the resources have
      | node |
      | HUB  |
    And unless stated, the forecasts have
      | baa | kind   | interval_start   |
      | A   | demand | 2026-06-01 00:00 |
    And the resources
      | resource | resource_type | pmax | must_run |
      | GAS      | generator     | 400  | yes      |
      | TOWN     | load          | 150  | no       |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 400   | 20    |

  Scenario Outline: What an export cleared on its price goes first, then LPT, and both before load
    Given the resources
      | resource | resource_type | pmax |
      | MIXED    | export_hourly | 50   |
      | LOW      | export_hourly | 30   |
    And the self schedules
      | resource | mw | priority |
      | MIXED    | 20 | ETC      |
      | LOW      | 30 | LPT      |
    And the energy bids
      | resource | segment | to_mw | price |
      | MIXED    | 1       | 50    | 45    |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    And the rt derates
      | resource | upper  |
      | GAS      | <left> |
    When RTPD runs at 00:00
    # The IFM gave MIXED 50 MW, of which only 20 are its right.
    Then rt_schedules includes
      | resource | mw      |
      | MIXED    | <mixed> |
      | LOW      | <low>   |
    And rt_balances includes
      | infeasibility | price   |
      | <shed>        | <price> |

    Examples:
      | left | mixed | low | shed | price |
      | 220  | 40    | 30  | 0    | 1050  |
      | 190  | 20    | 20  | 0    | 1150  |
      | 160  | 20    | 0   | 10   | 1000  |

  Scenario: MW that an export adds in real time are LPT, whatever its day-ahead priority
    Given the resources
      | resource | resource_type | pmax |
      | FIRM     | export_15min  | 90   |
    And the self schedules
      | resource | mw | priority |
      | FIRM     | 20 | PT       |
    And the rt self schedules
      | resource | mw |
      | FIRM     | 90 |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    And the rt derates
      | resource | upper |
      | GAS      | 165   |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw |
      | FIRM     | 20 |
    And rt_balances includes
      | infeasibility |
      | 5             |

  Scenario: In oversupply, an import that cleared on its price is cut before a self-scheduled one
    Given the resources
      | resource | resource_type | pmax |
      | PRICED   | import_hourly | 60   |
      | TAKER    | import_hourly | 60   |
    And the self schedules
      | resource | mw | priority |
      | TAKER    | 60 | LPT      |
    And the energy bids
      | resource | segment | to_mw | price |
      | PRICED   | 1       | 60    | 5     |
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 150 |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw |
      | PRICED   | 40 |
      | TAKER    | 60 |

  Scenario: A self-scheduled block is cut for the whole hour, however short the want of supply
    Given the resources
      | resource | resource_type | pmax |
      | LOW      | export_hourly | 60   |
    And the self schedules
      | resource | mw |
      | LOW      | 60 |
    And the forecasts
      | market | interval_start   | mw  |
      | DAM    | 2026-06-01 00:00 | 150 |
      | RTPD   | 2026-06-01 00:00 | 150 |
      | RTPD   | 2026-06-01 00:15 | 150 |
      | RTPD   | 2026-06-01 00:30 | 375 |
      | RTPD   | 2026-06-01 00:45 | 150 |
    When RTPD runs at 00:00
    # Four quarters at 1150 cost more than one at 1450, but load ranks above the export: 400 - 375.
    Then rt_schedules includes
      | resource | mw |
      | LOW      | 25 |
    And rt_balances includes
      | infeasibility |
      | 0             |

  @FRPDY-BRQ086
  Scenario Outline: A resource that moves in steps has the whole step's time to ramp
    Given the resources
      | resource | resource_type | pmax | ramp_rate | initial_mw |
      | IMPORT   | <type>        | 200  | 2         | 0          |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | IMPORT   | 1       | 200   | 5     |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    When the real_time stage runs
    Then rt_schedules includes
      | resource | interval_start   | mw   |
      | IMPORT   | 2026-06-01 00:00 | <mw> |
    And ramp_up finds nothing

    Examples:
      | type          | mw  |
      | import_hourly | 120 |
      | import_15min  | 30  |

  Scenario: Storage whose bid ends below zero charges in full when energy is cheaper than it bids
    Given the resources
      | resource | resource_type | pmin | pmax |
      | CELL     | storage       | -60  | 60   |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | CELL     | 1       | -25   | 35    |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | mw  |
      | CELL     | -60 |

  @FRPDY-BRQ086
  Scenario: A bid that ends below a unit's last dispatch does not hide the move that it forces
    Given the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | STEAM    | 140  | 1         | yes      | 140        |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | STEAM    | 1       | 100   | 5     |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    When RTD runs at 00:00
    # 140 - 100, less 5 minutes of ramp.
    Then ramp_down finds
      | resource | message |
      | STEAM    | 35 MW   |

  Scenario: A buyer that is rerated still takes all of a bid that is in the money
    Given the resources
      | resource | resource_type            | pmax |
      | MILL     | participating_load_15min | 45   |
    And the rt self schedules
      | resource | mw |
      | MILL     | 0  |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | MILL     | 1       | 45    | 90    |
    And the rt derates
      | resource | lower |
      | MILL     | 12    |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw |
      | MILL     | 45 |

  @FRPDY-BRQ086
  Scenario: Charging storage that is told to discharge ramps there
    Given the resources
      | resource | resource_type | pmin | pmax | ramp_rate | initial_mw |
      | CELL     | storage       | -40  | 40   | 2         | -30        |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | CELL     | 1       | 5     | 35    |
    And the manual dispatches
      | resource | instruction | goto  | mw | begins           | ends             |
      | CELL     | ORDER       | fixed | 15 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | mw  |
      | CELL     | 2026-06-01 00:00 | -20 |
      | CELL     | 2026-06-01 00:20 | 15  |
    And ramp_up finds nothing

  Scenario: RTD follows RTPD where that had to move a block within its hour
    Given the resources
      | resource | resource_type | pmax |
      | BLOCK    | import_hourly | 90   |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | BLOCK    | 1       | 90    | 5     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | BLOCK    | 2026-06-01 00:00 | 90 |
      | RTPD      | BLOCK    | 2026-06-01 00:45 | 55 |
    And the forecasts
      | market | mw  |
      | RTPD   | 150 |
      | DAM    | 150 |
    When RTD runs at 00:40
    Then rt_schedules includes
      | rt_market | resource | interval_start   | mw |
      | RTD       | BLOCK    | 2026-06-01 00:40 | 90 |
      | RTD       | BLOCK    | 2026-06-01 00:45 | 55 |
