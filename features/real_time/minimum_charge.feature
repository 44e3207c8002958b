Feature: The minimum state of charge in real time
  BATTERY charges below 50 $/MWh and discharges above 100. GAS sets the price.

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
    And the resources
      | resource | resource_type | pmin | pmax | must_run |
      | BATTERY  | storage       | -50  | 50   | no       |
      | GAS      | generator     | 0    | 300  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | BATTERY  | 1       | 0     | 50    |
      | BATTERY  | 2       | 50    | 100   |

  Rule: The hour's minimum binds until an operator lifts it

    Background:
      Given the forecasts
        | market | mw  |
        | RTPD   | 100 |
        | DAM    | 100 |
      And the rt energy bids
        | resource | to_mw | price |
        | GAS      | 300   | 60    |
      And the storage limits
        | resource | max_charge | initial_charge | efficiency |
        | BATTERY  | 200        | 100            | 0.8        |

    @RAE-BRQ113 @RAE-BRQ115.1
    Scenario Outline: Each market charges at a loss to hold it in the hour's last interval
      Given the binding minimum charge
        | resource | mwh |
        | BATTERY  | 120 |
      When <market> runs at 00:00
      Then rt_schedules includes
        | resource | interval_start    | state_of_charge |
        | BATTERY  | 2026-06-01 <last> | 120             |
      And in that run, minimum_charge_is_held is
        | hour       | relaxed |
        | <interval> | 0       |

      Examples:
        | market | last  | interval |
        | STUC   | 00:45 | 4        |
        | RTPD   | 00:45 | 4        |
        | RTD    | 00:55 | 12       |

    @RAE-BRQ115.1 @RAE-BRQ116
    Scenario Outline: Storage is charged beyond its bid or self-schedule, as far as the minimum needs
      Given no rt energy bids
      And the rt energy bids
        | resource | from_mw | to_mw | price |
        | GAS      | 0       | 300   | <gas> |
        | BATTERY  | <from>  | 50    | 1000  |
      And the rt self schedules
        | resource | mw     |
        | BATTERY  | <from> |
      And the binding minimum charge
        | resource | mwh |
        | BATTERY  | 120 |
      When <market> runs at 00:00
      Then rt_schedules includes
        | resource | interval_start    | state_of_charge |
        | BATTERY  | 2026-06-01 <last> | 120             |

      Examples:
        | market | last  | from | gas  |
        | RTPD   | 00:45 | 0    | 60   |
        | RTPD   | 00:45 | -10  | -150 |
        | STUC   | 00:45 | 20   | 990  |
        | RTD    | 00:55 | 0    | 60   |

    @RAE-BRQ113
    Scenario: A derate leaves room for only part of it
      Given the binding minimum charge
        | resource | mwh |
        | BATTERY  | 120 |
      And the charge derates
        | resource | most |
        | BATTERY  | 110  |
      Then rt_minimum_charge is
        | resource | value |
        | BATTERY  | 110   |

    @RAE-BRQ108
    Scenario: What an operator approves and transfers reaches the market
      Given the ra showings
        | resource | generic_mw |
        | BATTERY  | 50         |
      And the minimum state of charge
        | resource | mwh |
        | BATTERY  | 120 |
      And the ruc balance
        | baa | forecast | shortfall |
        | A   | 100      | 25        |
      And the events
        | at               | event                   | day        |
        | 2026-05-31 13:00 | approve_minimum_charge  | 2026-06-01 |
        | 2026-05-31 13:05 | transfer_minimum_charge | 2026-06-01 |
      When RTPD runs at 00:00
      Then rt_schedules includes
        | resource | interval_start   | state_of_charge |
        | BATTERY  | 2026-06-01 00:45 | 120             |

    @RAE-BRQ113 @RAE-BRQ115
    Scenario Outline: A deactivation reaches the runs that are launched from its confirmation on
      Given the binding minimum charge
        | resource | mwh |
        | BATTERY  | 110 |
      And lead_minutes[RTPD] is 20
      And the events
        | at               | event                     | day        |
        | 2026-06-01 00:05 | deactivate_minimum_charge | 2026-06-01 |
        | 2026-06-01 00:10 | confirm_deactivation      | 2026-06-01 |
      When <market> runs at <start>
      Then rt_schedules includes
        | resource | interval_start    | state_of_charge |
        | BATTERY  | 2026-06-01 <last> | <held>          |

      Examples:
        | market | start | last  | held |
        | RTPD   | 00:15 | 00:45 | 110  |
        | RTPD   | 00:30 | 00:45 | 100  |
        | RTD    | 00:20 | 00:55 | 100  |

    @RAE-BRQ114
    Scenario: An RTD horizon that ends within the hour holds what the fifteen-minute schedules leave to it
      Given the binding minimum charge
        | resource | mwh |
        | BATTERY  | 120 |
      And look_ahead_minutes[RTD] is 20
      And the rt schedules
        | rt_market | resource | interval_start   | mw  |
        | RTPD      | BATTERY  | 2026-06-01 00:15 | -30 |
        | STUC      | BATTERY  | 2026-06-01 00:15 | 0   |
        | STUC      | BATTERY  | 2026-06-01 00:30 | 10  |
      When RTD runs at 00:00
      # After 00:20 it gains 0.8 * 30 * 10 / 60 = 4 MWh and gives 2.5. With no schedule it can then gain 0.8 * 50 / 4.
      Then in that run, implied_minimum_charge is
        | hour | value |
        | 4    | 108.5 |
      And rt_schedules includes
        | rt_market | resource | interval_start   | state_of_charge |
        | RTD       | BATTERY  | 2026-06-01 00:15 | 108.5           |

    @RAE-BRQ114
    Scenario: A horizon that ends in an hour without a minimum has no implied one
      Given a day of 2 hours
      And the forecasts
        | market | interval_start   | mw  |
        | DAM    | 2026-06-01 01:00 | 100 |
      And the binding minimum charge
        | resource | hour | mwh |
        | BATTERY  | 1    | 120 |
      When RTD runs at 00:00
      Then in that run, implied_minimum_charge is empty

    @RAE-BRQ114
    Scenario: The implied minimum is no more than a store can hold, and gives way where it cannot be reached
      Given the binding minimum charge
        | resource | mwh |
        | BATTERY  | 200 |
      And look_ahead_minutes[RTD] is 15
      And the rt schedules
        | rt_market | resource | interval_start   | mw |
        | RTPD      | BATTERY  | 2026-06-01 00:45 | 40 |
      When RTD runs at 00:30
      # 200 + 10 is cut to 200, and a quarter hour's charging brings it from 100 to 110.
      Then in that run, implied_minimum_is_held is
        | hour | relaxed |
        | 3    | 90      |

  Rule: RAE's first example

    @RAE-BRQ115.1
    Scenario: The battery sells into the spike of hour 17, and then charges at a loss to hold 180 MWh
      Given a day of 18 hours
      And look_ahead_minutes[STUC] is 15
      And look_ahead_minutes[RTPD] is 15
      And look_ahead_minutes[RTD] is 5
      And the storage limits
        | resource | max_charge | initial_charge |
        | BATTERY  | 200        | 200            |
      And the binding minimum charge
        | resource | hour | mwh |
        | BATTERY  | 17   | 130 |
        | BATTERY  | 18   | 180 |
      And the rt energy bids
        | resource | hour | to_mw | price |
        | GAS      | 17   | 300   | 1000  |
        | GAS      | 18   | 300   | 60    |
      And the forecasts
        | market | interval_start   | mw  |
        | RTPD   | 2026-06-01 16:00 | 200 |
        | DAM    | 2026-06-01 16:00 | 200 |
        | RTPD   | 2026-06-01 17:00 | 230 |
        | DAM    | 2026-06-01 17:00 | 230 |
      When the real_time stage runs
      # It gives 50 MWh at 1,000 $/MWh, and takes 30 back at 60, which is more than it bids.
      Then rt_schedules includes
        | rt_market | resource | interval_start   | lmp  | state_of_charge |
        | RTPD      | BATTERY  | 2026-06-01 16:45 | 1000 | 150             |
        | RTD       | BATTERY  | 2026-06-01 16:25 | 1000 | 175             |
        | RTD       | BATTERY  | 2026-06-01 16:55 | 1000 | 150             |
        | RTPD      | BATTERY  | 2026-06-01 17:45 | 60   | 180             |
        | RTD       | BATTERY  | 2026-06-01 17:55 | 60   | 180             |
