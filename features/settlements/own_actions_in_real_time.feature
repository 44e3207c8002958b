Feature: What a resource forces in real time is not made whole

  Background:
    Given unless stated, the resources have
      | baa  | pmin | pmax |
      | CISO | 0    | 200  |
    And unless stated, the da schedules have
      | lmp |
      | 25  |

  @DAME-BRQ-09220 @FRPDY-BRQ078
  Scenario: A mitigated unit's bid cost is that of its mitigated bid
    Given the zones
      | zone | baa  |
      | Z    | CISO |
    And the mitigation references
      | node  |
      | PLAIN |
    And the nodes
      | node  | baa  | zone | typical_load |
      | PLAIN | CISO | Z    | 0            |
      | BAY   | CISO | Z    | 1            |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | CABLE  | PLAIN     | BAY     | 0.2       | 70            |
    And the resources
      | resource | node  | must_run |
      | REMOTE   | PLAIN | yes      |
      | HARBOR   | BAY   | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | REMOTE   | 1       | 200   | 18    |
      | HARBOR   | 1       | 200   | 800   |
    And the default energy bids
      | resource | segment | to_mw | price |
      | HARBOR   | 1       | 20    | 35    |
      | HARBOR   | 2       | 200   | 50    |
    And the forecasts
      | market | baa  | kind   | interval_start   | mw  |
      | RTPD   | CISO | demand | 2026-06-01 00:00 | 118 |
    When RTPD runs at 00:00
    # HARBOR makes 48 MW for a quarter hour. It earns 48 * 50 / 4, and bid (20 * 35 + 28 * 50) / 4.
    Then rt_bid_costs includes
      | resource | revenue | bid_cost |
      | HARBOR   | 600     | 525      |

  @DAME-BRQ-09220
  Scenario: Mitigation in a run whose advice was replaced does not count
    Given the resources
      | resource |
      | UNIT     |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | 90    |
    And the rt mitigated bids
      | rt_market | resource | interval_start   | segment | from_run         | from_mw | to_mw | price |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 1       | 2026-06-01 00:00 | 0       | 200   | 30    |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 1       | 2026-06-01 00:00 | 0       | 200   | 30    |
    And the rt balances
      | rt_market | baa  | interval_start   | from_run         |
      | RTPD      | CISO | 2026-06-01 00:00 | 2026-06-01 00:00 |
      | RTPD      | CISO | 2026-06-01 00:15 | 2026-06-01 00:15 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 40 | 30  |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 40 | 30  |
    # 10 MWh at 30, and 10 at 90.
    Then rt_bid_costs includes
      | revenue | bid_cost |
      | 600     | 1200     |

  @DAME-BRQ-09220
  Scenario: Wind is made whole for curtailment, but not for a lull
    Given the resources
      | resource | resource_type |
      | GUST     | wind          |
    And the da schedules
      | resource | mw |
      | GUST     | 90 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GUST     | 1       | 200   | -10   |
    And the rt ver forecasts
      | horizon | resource | interval_start   | binding | advisory |
      | RTD     | GUST     | 2026-06-01 00:10 | 54      | 54       |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp |
      | RTD       | GUST     | 2026-06-01 00:10 | 30 | 200 |
    # (54 - 30) / 12 * (200 + 10).
    Then bid_cost_recovery is
      | amount |
      | -420   |

  @DAME-BRQ-09220
  Scenario: The ramps to and from a derate are its own, and so is the room that its reserve needs
    Given the resources
      | resource | ramp_rate | initially_online |
      | UNIT     | 2         | yes              |
    And the da schedules
      | resource | mw  |
      | UNIT     | 150 |
    And the da awards
      | resource | product | mw | price |
      | UNIT     | SR      | 10 | 0     |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | -100  |
    And the quarter hour limits
      | resource | interval_start   | upper |
      | UNIT     | 2026-06-01 00:15 | 70    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 90  | 40  |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 60  | 40  |
      | RTPD      | UNIT     | 2026-06-01 00:30 | 90  | 40  |
      | RTPD      | UNIT     | 2026-06-01 00:45 | 116 | 40  |
    # From 70 - 10 MW it moves 30 a quarter hour. Only 120 - 116 MW were chosen: 4 / 4 * (40 + 100).
    Then bid_cost_recovery is
      | amount |
      | -140   |

  @DAME-BRQ-09220
  Scenario: Storage is not made whole for what it has no charge to deliver
    Given the resources
      | resource | resource_type | pmin |
      | CELL     | storage       | -60  |
    And the storage limits
      | resource | max_charge | initial_charge |
      | CELL     | 100        | 45             |
    And the da schedules
      | resource | mw |
      | CELL     | 60 |
    And the rt energy bids
      | resource | segment | from_mw | to_mw | price |
      | CELL     | 1       | -60     | 60    | -20   |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp | state_of_charge |
      | RTPD      | CELL     | 2026-06-01 00:00 | 20 | 80  | 40              |
      | RTPD      | CELL     | 2026-06-01 00:15 | 32 | 80  | 32              |
      | RTPD      | CELL     | 2026-06-01 00:30 | 60 | 80  | 17              |
      | RTPD      | CELL     | 2026-06-01 00:45 | 60 | 80  | 2               |
    # It lacks 15 of the 60 MWh that it sold, and buys back 17. The other 2 lose 80 + 20 each.
    Then bid_cost_recovery is
      | amount |
      | -200   |

  @DAME-BRQ-09220
  Scenario: Nor is it made whole for charging that its ancillary services need
    Given the resources
      | resource | resource_type | pmin |
      | CELL     | storage       | -60  |
    And the storage limits
      | resource | max_charge | initial_charge |
      | CELL     | 100        | 2              |
    And the da awards
      | resource | product | mw | price |
      | CELL     | RU      | 24 | 0     |
    And the rt energy bids
      | resource | segment | from_mw | to_mw | price |
      | CELL     | 1       | -60     | 60    | -20   |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp | state_of_charge |
      | RTPD      | CELL     | 2026-06-01 00:00 | -44 | 80  | 13              |
    # Half an hour of 24 MW takes 12 MWh. Only the 13th was chosen, and loses 80 + 20.
    Then bid_cost_recovery is
      | amount |
      | -100   |

  @DAME-BRQ-09220
  Scenario: A unit is not made whole for lagging behind a step in its base schedule
    Given a day of 2 hours
    And the baas
      | baa  | edam_flag |
      | WEIM | no        |
    And the resources
      | resource | baa  | ramp_rate | initially_online |
      | UNIT     | WEIM | 2         | yes              |
    And the base schedules
      | resource | hour | mw  |
      | UNIT     | 1    | 20  |
      | UNIT     | 2    | 110 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | -100  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp |
      | RTPD      | UNIT     | 2026-06-01 00:45 | 20 | 40  |
      | RTPD      | UNIT     | 2026-06-01 01:00 | 50 | 40  |
      | RTPD      | UNIT     | 2026-06-01 01:15 | 72 | 40  |
    # It could have reached 50 and 80 MW: (80 - 72) / 4 * (40 + 100).
    Then bid_cost_recovery is
      | amount |
      | -280   |

  @DAME-BRQ-09220
  Scenario Outline: A RUC unit recovers its running only while it is the market that runs it
    Given the resources
      | resource | pmin | minimum_load_cost |
      | UNIT     | 40   | 1600              |
    And the da awards
      | resource | product | mw | price |
      | UNIT     | RCU     | 40 | 0     |
    And the da commitments
      | resource | ruc_cost |
      | UNIT     | 1900     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp | commitment_cost |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 40 | 30  | 700             |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 40 | 30  | 400             |
      | RTPD      | UNIT     | 2026-06-01 00:30 | 40 | 30  | 400             |
      | RTPD      | UNIT     | 2026-06-01 00:45 | 40 | 30  | 400             |
    And the <table>
      | resource | mw   |
      | UNIT     | <mw> |
    Then daily_uplift includes
      | uplift_market | value    |
      | RUC           | <uplift> |

    # 1900 - 40 * 30.
    Examples:
      | table             | mw | uplift |
      | base schedules    | 0  | 700    |
      | base schedules    | 40 | 0      |
      | rt self schedules | 40 | 0      |

  @DAME-BRQ-09220
  Scenario: The restart after an outage is the unit's own
    Given the resources
      | resource | pmin | minimum_load_cost | initially_online |
      | UNIT     | 40   | 400               | yes              |
    And the da schedules
      | resource | mw |
      | UNIT     | 40 |
    And the quarter hour limits
      | resource | interval_start   | upper |
      | UNIT     | 2026-06-01 00:15 | 0     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp | online | commitment_cost |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 40 | 90  | yes    | 100             |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 0  | 90  | no     | 0               |
      | RTPD      | UNIT     | 2026-06-01 00:30 | 40 | 90  | yes    | 5100            |
    Then bid_cost_recovery is empty

  @DAME-BRQ-09220
  Scenario: A unit that the market stops against its base schedule saves its minimum load cost
    Given the baas
      | baa  | edam_flag |
      | WEIM | no        |
    And the resources
      | resource | baa  | pmin | minimum_load_cost |
      | UNIT     | WEIM | 40   | 1000              |
    And the base schedules
      | resource | mw |
      | UNIT     | 40 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp | online | commitment_cost |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 40 | 30  | yes    | 250             |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 0  | 30  | no     | 0               |
    # It buys back 10 MWh at 30, and saves 1000 / 4.
    Then bid_cost_recovery is
      | amount |
      | -50    |

  @DAME-BRQ-09220
  Scenario: A start that a day-ahead self-schedule needs stays the unit's own when real time makes it earlier
    Given a day of 2 hours
    And the resources
      | resource | pmin | minimum_load_cost |
      | UNIT     | 40   | 1600              |
    And the da schedules
      | resource | hour | mw |
      | UNIT     | 2    | 40 |
    And the da commitments
      | resource | hour | self_scheduled_mw | ifm_cost |
      | UNIT     | 2    | 40                | 5600     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp | commitment_cost |
      | RTPD      | UNIT     | 2026-06-01 00:45 | 40 | 30  | 4400            |
      | RTPD      | UNIT     | 2026-06-01 01:00 | 40 | 30  | 400             |
    # The start of 4000 is not counted, and the extra quarter hour loses 400 - 10 * 30.
    Then bid_cost_recovery is
      | amount |
      | -100   |

  @DAME-BRQ-09220
  Scenario: A dispatch that is off Pmin only by a solver's rounding is no step
    Given a day of 1 hour
    And the resources
      | resource | pmin | minimum_load_cost |
      | UNIT     | 80   | 2000              |
    And the da schedules
      | resource | mw |
      | UNIT     | 80 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw          | lmp | commitment_cost |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 79.99999997 | 30  | 500             |
    Then rt_bid_costs is
      | resource | revenue | bid_cost |
      | UNIT     | 0       | 0        |
