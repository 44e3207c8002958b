@DAME-BRQ-11420
Feature: Flexible ramp prices for FERC

  Scenario: FERC gets binding prices without their components, and at ties by direction
    Given the rt prices
      | rt_market | node | interval_start   | binding | lmp | frump | frump_congestion | frdmp |
      | RTPD      | N1   | 2026-06-01 00:15 | yes     | 30  | 6     | 2                | 1     |
      | RTD       | N1   | 2026-06-01 00:05 | yes     | 30  | 7     | 2                | 3     |
      | RTD       | N1   | 2026-06-01 00:10 | no      | 30  | 8     | 2                | 4     |
    And the rt tie prices
      | rt_market | tie   | bid_direction | interval_start   | binding | lmp | frump | frdmp |
      | RTPD      | NORTH | import        | 2026-06-01 00:15 | yes     | 30  | 2     | 1     |
      | RTPD      | NORTH | export        | 2026-06-01 00:15 | yes     | 30  | 6     | -3    |
      | RTPD      | NORTH | export        | 2026-06-01 00:30 | no      | 30  | 5     | 0     |
    Then FERC gets ferc_ramp_prices
      | rt_market | interval_start   | frump | frdmp |
      | RTPD      | 2026-06-01 00:15 | 6     | 1     |
      | RTD       | 2026-06-01 00:05 | 7     | 3     |
    And FERC gets ferc_ramp_prices with just the columns trade_date, rt_market, node, interval_start, frump, frdmp, version
    And FERC gets ferc_tie_ramp_prices
      | bid_direction | frump | frdmp |
      | import        | 2     | 1     |
      | export        | 6     | -3    |
    And FERC gets ferc_tie_ramp_prices with just the columns trade_date, rt_market, tie, bid_direction, interval_start, frump, frdmp, version
    And the public is refused ferc_ramp_prices
    And the public is refused ferc_tie_ramp_prices
