Feature: The advisory minimum state of charge of RTPD6
  Hours 3 and 4 are critical, and RUC has BATTERY discharge 20 and 40 MW in them. It is not shown for RA.

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the rt energy bids have
      | segment |
      | 1       |
    And unless stated, the forecasts have
      | baa | market | kind   | interval_start   |
      | A   | RTPD   | demand | 2026-06-01 00:00 |
    And a day of 4 hours
    And critical_hours_start is 2
    And critical_hours_end is 4
    And the resources
      | resource | resource_type | pmin | pmax | must_run |
      | BATTERY  | storage       | -50  | 50   | no       |
      | GAS      | generator     | 0    | 300  | yes      |
    And the storage limits
      | resource | min_charge | max_charge | initial_charge | efficiency |
      | BATTERY  | 5          | 200        | 100            | 0.8        |
    And the ruc schedules
      | resource | hour | mw  |
      | BATTERY  | 1    | 0   |
      | BATTERY  | 2    | -10 |
      | BATTERY  | 3    | 20  |
      | BATTERY  | 4    | 40  |
      | GAS      | 3    | 80  |
      | GAS      | 4    | 60  |
    And the ruc balance
      | baa | hour | forecast |
      | A   | 1    | 0        |
      | A   | 3    | 100      |
      | A   | 4    | 100      |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 00:00 | 100 |
      | DAM    | 2026-06-01 00:00 | 100 |
      | DAM    | 2026-06-01 01:00 | 100 |
      | RTPD   | 2026-06-01 02:00 | 150 |
      | DAM    | 2026-06-01 02:00 | 110 |
      | DAM    | 2026-06-01 03:00 | 140 |
    And the frp requirements
      | horizon | area | direction | mw |
      | RTPD    | A    | up        | 10 |
    And the rt derates
      | resource | hour | upper |
      | GAS      | 3    | 60    |

  @RAE-BRQ117
  Scenario: Beta scales RUC's discharge up to Pmax, for the run's own hour and the rest of the day
    # Hour 3: (120 + 10 + 20) / 100 makes 30 MW. Hour 4: (140 + 10) / 100 would make 60, and Pmax is 50.
    # Hour 2 can make up 0.8 * 50.
    Then rt_advisory_minimum is
      | interval_start   | hour | beta | mwh |
      | 2026-06-01 00:30 | 1    | 1    | 45  |
      | 2026-06-01 00:30 | 2    | 1    | 85  |
      | 2026-06-01 00:30 | 3    | 1.5  | 55  |
      | 2026-06-01 00:30 | 4    | 1.5  | 5   |
      | 2026-06-01 02:30 | 3    | 1.5  | 55  |
      | 2026-06-01 02:30 | 4    | 1.5  | 5   |

  @RAE-BRQ117
  Scenario: The store's own derates and rerates count
    Given the rt derates
      | resource | hour | upper | lower |
      | BATTERY  | 2    |       | -5    |
      | BATTERY  | 4    | 30    |       |
    And the charge derates
      | resource | hour | most |
      | BATTERY  | 2    | 60   |
    # Hour 4 loses 10 MW and discharges 30. Hour 2 would end with 35 + 30, and can make up only 0.8 * 5.
    Then rt_advisory_minimum includes
      | hour | beta | mwh |
      | 1    | 1    | 56  |
      | 2    | 1    | 60  |
      | 3    | 1.5  | 35  |
      | 4    | 1.6  | 5   |

  @RAE-BRQ117
  Scenario: A scaled discharge is no less than a rerated Pmin
    Given the rt derates
      | resource | hour | lower |
      | BATTERY  | 3    | 45    |
    # Hour 3 discharges 45 MW and not 1.5 * 20, on top of the 55 MWh that it ends with.
    Then rt_advisory_minimum includes
      | hour | mwh |
      | 2    | 100 |
      | 3    | 55  |

  @RAE-BRQ117
  Scenario: An attenuated rate of charging is no less than RUC's own
    Given charge_attenuation is 0.1
    # 0.8 * 10 rather than 0.8 * 5.
    Then rt_advisory_minimum includes
      | hour | mwh |
      | 1    | 77  |

  @RAE-BRQ117
  Scenario: Charging in a critical hour, or a rerate above zero before one, changes nothing
    Given critical_hours_start is 1
    And the rt derates
      | resource | hour | lower |
      | BATTERY  | 4    | 10    |
    And critical_hours_end is 3
    # Hour 2 charges and needs nothing, hour 3 needs 30 MWh, and hour 4 cannot charge.
    Then rt_advisory_minimum includes
      | hour | mwh |
      | 1    | 35  |
      | 2    | 35  |
      | 3    | 5   |

  @RAE-BRQ118
  Scenario: No RTPD6 calculates it while the switch is off
    Given the events
      | at               | event                   | from_time        | active |
      | 2026-06-01 00:10 | switch_advisory_minimum | 2026-06-01 01:00 | no     |
    Then rt_advisory_minimum is
      | interval_start   | hour |
      | 2026-06-01 00:30 | 1    |
      | 2026-06-01 00:30 | 2    |
      | 2026-06-01 00:30 | 3    |
      | 2026-06-01 00:30 | 4    |
