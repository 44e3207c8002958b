Feature: What a resource offers in real time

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
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |

  Scenario Outline: A resource that submits nothing offers its day-ahead bid again, or holds its schedule
    Given day_ahead_bids_carry_over is <carry over>
    And the resources
      | resource | resource_type | pmax |
      | NEW      | generator     | 100  |
      | OLD      | generator     | 100  |
      | BLOCK    | import_hourly | 100  |
      | WIND     | wind          | 80   |
    And the energy bids
      | resource | segment | to_mw | price |
      | NEW      | 1       | 100   | 20    |
      | OLD      | 1       | 100   | 25    |
      | BLOCK    | 1       | 100   | 30    |
    And the ifm schedules
      | resource | online | mw | pumped |
      | OLD      | yes    | 60 | 0      |
      | BLOCK    | yes    | 40 | 0      |
    And the rt energy bids
      | resource | to_mw | price |
      | NEW      | 90    | 35    |
    And no ifm awards
    And no ruc schedules
    And no ruc awards
    And no ruc proxy awards
    Then rt_bid_source includes
      | resource | value     |
      | NEW      | submitted |
      | OLD      | <source>  |
      | BLOCK    | scheduled |
    And rt_clean_energy_bids includes
      | resource | to_mw | price   |
      | <bidder> | <to>  | <price> |
    And rt_clean_self_schedules includes
      | resource | mw     |
      | <holder> | <held> |
      | WIND     | 80     |

    Examples:
      | carry over | source    | bidder | to  | price | holder | held |
      | true       | carried   | OLD    | 100 | 25    | BLOCK  | 40   |
      | false      | scheduled | NEW    | 90  | 35    | OLD    | 60   |

  Scenario: A faulty curve or self-schedule is rejected
    Given the resources
      | resource | resource_type | pmax |
      | FALLING  | generator     | 100  |
      | DEAR     | generator     | 100  |
      | TOWN     | load          | 100  |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | FALLING  | 1       | 50    | 30    |
      | FALLING  | 2       | 100   | 29    |
      | DEAR     | 1       | 100   | 1001  |
    And the rt self schedules
      | resource | mw  |
      | DEAR     | 101 |
      | TOWN     | 50  |
    Then rt_energy_bids is empty
    And rt_self_schedule_is_valid finds
      | resource | outcome  |
      | DEAR     | rejected |
      | TOWN     | rejected |
