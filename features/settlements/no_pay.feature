Feature: Ex-post capacity and no-pay

  @DAME-BRQ-07610
  Scenario: Each limit narrows the ex-post range
    Given unless stated, the resources have
      | pmax |
      | 200  |
    And the resources
      | resource | resource_type | pmin |
      | BID      | generator     | 20   |
      | DERATED  | generator     | 20   |
      | FIXED    | generator     | 20   |
      | OFF      | generator     | 20   |
      | STOPPED  | generator     | 20   |
      | STORE    | storage       | -90  |
      | SUN      | solar         | 0    |
      | TIE      | import_15min  | 0    |
      | HOMES    | load          | 0    |
    And the da schedules
      | resource | mw  |
      | BID      | 100 |
      | DERATED  | 1   |
      | STOPPED  | 100 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | online |
      | RTPD      | BID      | 2026-06-01 00:00 | 100 | true   |
      | RTPD      | STOPPED  | 2026-06-01 00:00 | 0   | false  |
    And the rt energy bids
      | resource | segment | from_mw | to_mw | price |
      | BID      | 1       | 20      | 80    | 30    |
      | BID      | 2       | 80      | 150   | 40    |
      | STORE    | 1       | -50     | 0     | 10    |
      | STORE    | 2       | 0       | 60    | 40    |
    And the rt self schedules
      | resource | mw |
      | FIXED    | 70 |
      | SUN      | 90 |
    And the rt derates
      | resource | upper | lower |
      | DERATED  | 120   | 45    |
    And the quarter hour limits
      | resource | interval_start   | forecast |
      | SUN      | 2026-06-01 00:00 | 35       |
    And the intertie tags
      | resource | transmission_mw |
      | TIE      | 65              |
    Then ex_post_capacity includes
      | resource | interval_start   | lowest | highest |
      | BID      | 2026-06-01 00:00 | 20     | 150     |
      | DERATED  | 2026-06-01 00:00 | 45     | 120     |
      | FIXED    | 2026-06-01 00:00 | 70     | 70      |
      | OFF      | 2026-06-01 00:00 | 0      | 200     |
      | STOPPED  | 2026-06-01 00:00 | 0      | 200     |
      | STORE    | 2026-06-01 00:00 | -50    | 60      |
      | SUN      | 2026-06-01 00:00 | 35     | 35      |
      | SUN      | 2026-06-01 00:15 | 90     | 90      |
      | TIE      | 2026-06-01 00:00 | 0      | 65      |
    And ex_post_capacity has no row for
      | resource |
      | HOMES    |

  @DAME-BRQ-07615 @DAME-BRQ-09260
  Scenario: An export gives IRD by taking more, as far as its e-tag lets it
    Given the resources
      | resource | resource_type | pmax | ramp_rate |
      | SALE     | export_15min  | 200  | 1         |
    And the da schedules
      | resource | mw |
      | SALE     | 50 |
    And the da awards
      | resource | product | mw | price |
      | SALE     | IRU     | 30 | 0.5   |
      | SALE     | IRD     | 30 | 0.5   |
    And the intertie tags
      | resource | transmission_mw |
      | SALE     | 59              |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | SALE     | 2026-06-01 00:00 | 50 |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price |
      | RTPD      | SALE     | down      | 2026-06-01 00:00 | 0  | 7     |
    # 30 - 5 - 9 = 16 MW, for a quarter at 7 and three at 0.5.
    Then unavailable_capacity is
      | product | quantity | amount |
      | IRD     | 16       | 34     |

  Rule: Awards are lost from the outside in

    Background:
      Given the resources
        | resource | sc    | node | pmax | ramp_rate |
        | UNIT     | NORTH | N    | 300  | 1         |
      And the da schedules
        | resource | mw  |
        | UNIT     | 100 |
      # Upward: reserves to 115, IRU to 145, RCU to 165. Downward: IRD to 70, RCD to 50. Five minutes' ramp is 5 MW.
      And the da awards
        | resource | product | mw | price |
        | UNIT     | SR      | 10 | 9     |
        | UNIT     | NR      | 5  | 9     |
        | UNIT     | IRU     | 30 | 6     |
        | UNIT     | RCU     | 20 | 2     |
        | UNIT     | IRD     | 30 | 4     |
        | UNIT     | RCD     | 20 | 3     |

    @DAME-BRQ-07615 @DAME-BRQ-09260 @DAME-BRQ-09280 @DAME-BRQ-09300
    Scenario: RC goes first, and IR is charged beyond its five-minute portion at the higher price
      Given the rt schedules
        | rt_market | resource | interval_start   | mw  |
        | RTPD      | UNIT     | 2026-06-01 00:00 | 100 |
      And the quarter hour limits
        | resource | interval_start   | upper | lower |
        | UNIT     | 2026-06-01 00:00 | 153   | 58    |
        | UNIT     | 2026-06-01 00:15 | 132   | 79    |
        | UNIT     | 2026-06-01 00:30 | 110   | 100   |
      And the rt prices
        | rt_market | node | interval_start   | lmp | frump | frdmp |
        | RTPD      | N    | 2026-06-01 00:15 | 30  | 10    | 8     |
        | RTPD      | N    | 2026-06-01 00:30 | 30  | 5     | 1     |
      Then ex_post_allocation includes
        | product | interval_start   | value |
        | IRU     | 2026-06-01 00:00 | 30    |
        | RCU     | 2026-06-01 00:00 | 8     |
        | IRD     | 2026-06-01 00:00 | 30    |
        | RCD     | 2026-06-01 00:00 | 12    |
        | IRU     | 2026-06-01 00:15 | 17    |
        | RCU     | 2026-06-01 00:15 | 0     |
        | IRD     | 2026-06-01 00:15 | 21    |
        | IRU     | 2026-06-01 00:30 | 0     |
        | RCU     | 2026-06-01 00:45 | 20    |
      # IRU: (8 * 10 + 25 * 6) / 4. IRD: (4 * 8 + 25 * 4) / 4. RCU: (12 + 20 + 20) / 4 * 2. RCD: (8 + 20 + 20) / 4 * 3.
      And unavailable_capacity is
        | product | party | quantity | price | amount |
        | IRU     | NORTH | 8.25     | 6.97  | 57.5   |
        | IRD     | NORTH | 7.25     | 4.55  | 33     |
        | RCU     | NORTH | 13       | 2     | 26     |
        | RCD     | NORTH | 12       | 3     | 36     |
      And no_pay includes
        | product | mw | amount |
        | RCU     | 13 | 26     |

    @DAME-BRQ-09280 @DAME-BRQ-09300
    Scenario: A resource that bids only part of its awards loses RC and keeps IR
      Given the rt schedules
        | rt_market | resource | interval_start   | mw  |
        | RTPD      | UNIT     | 2026-06-01 00:00 | 100 |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | UNIT     | 1       | 164   | 30    |
      Then unavailable_capacity is
        | product | quantity | amount |
        | RCU     | 1        | 2      |

    @DAME-BRQ-07610 @DAME-BRQ-07615 @DAME-BRQ-09260
    Scenario: An hour without a real-time market has no no-pay
      Given the rt derates
        | resource | upper |
        | UNIT     | 100   |
      Then ex_post_capacity is empty
      And ex_post_allocation is empty
      And unavailable_capacity is empty
