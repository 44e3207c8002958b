@RAE-BRQ116
Feature: What the minimum state of charge comes before, and what comes before it
  BATTERY holds 100 MWh and must end the hour with 140, which takes all of its 50 MW. It would sooner discharge.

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
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |
    And the storage limits
      | resource | max_charge | initial_charge | efficiency |
      | BATTERY  | 200        | 100            | 0.8        |
    And the binding minimum charge
      | resource | mwh |
      | BATTERY  | 140 |
    And the rt energy bids
      | resource | to_mw | price |
      | BATTERY  | 50    | -150  |
      | GAS      | 300   | 1000  |

  Scenario: It comes before the widest spread of energy bids
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw  |
      | BATTERY  | -50 |

  Scenario: It comes before a bid for an ancillary service
    Given no rt energy bids
    And the rt energy bids
      | resource | to_mw | price |
      | BATTERY  | 50    | 30    |
      | GAS      | 300   | 30    |
    And the rt service bids
      | resource | product | mw | price |
      | BATTERY  | RD      | 40 | 0     |
      | GAS      | RD      | 40 | 250   |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw |
      | ALL    | RD      | 40 |
    When RTPD runs at 00:00
    Then rt_as_awards includes
      | resource | mw |
      | BATTERY  | 0  |
      | GAS      | 40 |

  Scenario Outline: An award of the IFM comes first, or in RTD one of RTPD
    Given the rt service bids
      | resource | product | mw | price |
      | BATTERY  | RD      | 45 | 5     |
    And the ifm awards
      | resource | product | mw |
      | BATTERY  | RD      | 30 |
    And the rt as awards
      | rt_market | resource | product | interval_start   | mw |
      | RTPD      | BATTERY  | RD      | 2026-06-01 00:00 | 40 |
    When <market> runs at 00:00
    # Regulation down keeps its MW of the battery's 50 MW of charging.
    Then rt_schedules includes
      | resource | interval_start   | mw      |
      | BATTERY  | 2026-06-01 00:00 | <first> |
      | BATTERY  | 2026-06-01 00:15 | -20     |

    Examples:
      | market | first |
      | RTPD   | -20   |
      | RTD    | -10   |

  Scenario Outline: A manual dispatch comes first
    Given the manual dispatches
      | resource | instruction | goto   | mw   | begins           | ends             |
      | BATTERY  | ONE         | <goto> | <mw> | 2026-06-01 00:00 | 2026-06-01 01:00 |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw   |
      | BATTERY  | <mw> |

    Examples:
      | goto  | mw  |
      | fixed | 20  |
      | min   | -10 |

  Scenario: A manual dispatch comes before an award too
    Given no binding minimum charge
    And the manual dispatches
      | resource | instruction | goto | mw  | begins           | ends             |
      | BATTERY  | ONE         | max  | -40 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    And the rt service bids
      | resource | product | mw | price |
      | BATTERY  | RD      | 30 | 0     |
    And the ifm awards
      | resource | product | mw |
      | BATTERY  | RD      | 30 |
    When RTPD runs at 00:00
    Then rt_as_awards includes
      | resource | mw |
      | BATTERY  | 10 |
    # A quarter hour at 12,000 $/MWh.
    And in that run, service_award_is_kept includes
      | relaxed | shadow_price |
      | 20      | 3000         |

  Scenario: Demand is not left unserved for it
    Given the rt derates
      | resource | upper |
      | GAS      | 110   |
    And no storage limits
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 100            |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw  |
      | BATTERY  | -10 |
    And in that run, minimum_charge_is_held is
      | hour | relaxed | shadow_price |
      | 4    | 30      | 1180         |
