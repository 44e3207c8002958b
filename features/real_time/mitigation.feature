Feature: Real-time bids are mitigated for congestion in the deployment scenarios
  LOCAL is all that can relieve the line from WEST, and bids 200 $/MWh against a default energy bid of 40.

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the mitigation references
      | node |
      | WEST |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | LOCAL    | 1       | 100   | 200   |
    And the default energy bids
      | resource | segment | to_mw | price |
      | LOCAL    | 1       | 100   | 40    |
    And unless stated, the forecasts have
      | baa | kind   | interval_start   |
      | A   | demand | 2026-06-01 00:00 |

  @FRPDY-BRQ078
  Scenario Outline: Counter-flow in the FRU scenario is energy plus FRU, and STUC does not mitigate
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 100           |
    And the resources
      | resource | node | pmax | ramp_rate | must_run |
      | CHEAP    | WEST | 300  | 100       | yes      |
      | LOCAL    | CITY | 100  | 1         | yes      |
    And the forecasts
      | market | mw |
      | RTPD   | 92 |
      | DAM    | 92 |
    And the frp requirements
      | horizon   | area     | direction | mw |
      | <horizon> | EIM_AREA | up        | 20 |
    When <market> runs at <time>
    # Of 92 + 20 MW the line carries 100. LOCAL holds 5 MW of FRU, and so must produce 7.
    Then in that run, path_assessment includes
      | scenario | hour | branch | demand | competitive |
      | IRU      | 1    | LINE   | 12     | no          |
    And rt_schedules includes
      | resource | interval_start    | mw |
      | LOCAL    | 2026-06-01 <time> | 7  |
    And in that run, energy_offers includes
      | resource | price |
      | LOCAL    | <bid> |
      | CHEAP    | 20    |

    Examples:
      | market | time  | horizon | bid |
      | RTD    | 00:55 | RTD     | 40  |
      | STUC   | 00:00 | RTPD    | 200 |

  @FRPDY-BRQ079
  Scenario: Counter-flow in the FRD scenario is energy less FRD
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 100          |
      | CITY | A   | Z    | 100          |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 50            |
    And the resources
      | resource | resource_type | node | pmax | must_run |
      | CHEAP    | import_15min  | WEST | 300  | no       |
      | LOCAL    | generator     | CITY | 100  | yes      |
    And the forecasts
      | market | mw  |
      | RTPD   | 180 |
      | DAM    | 180 |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | down      | 40 |
    When RTPD runs at 00:45
    # With FRD deployed CITY takes 90 - 20 MW, of which the line brings 50. LOCAL gives 20, from a schedule of 20 + 40.
    Then in that run, path_assessment is
      | scenario | branch | demand | competitive |
      | IRD      | LINE   | 20     | no          |
    And rt_schedules includes
      | resource | mw | lmp |
      | LOCAL    | 60 | 40  |
