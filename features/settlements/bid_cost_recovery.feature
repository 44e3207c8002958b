Feature: Bid cost recovery

  Background:
    Given the resources
      | resource | resource_type  | baa  | sc     | pmin | pmax | minimum_load_cost | ramp_rate |
      | UNIT     | generator      | CISO | OWNER  | 20   | 200  | 1000              | 1         |
      | HOMES    | load           | CISO | NORTH  | 0    | 500  | 0                 | 1         |
      | SALE     | export_hourly  | CISO | SOUTH  | 0    | 500  | 0                 | 1         |
      | BET      | virtual_supply | CISO | TRADER | 0    | 500  | 0                 | 1         |
    And the da schedules
      | resource | mw | lmp |
      | HOMES    | 90 | 30  |
      | SALE     | 30 | 30  |

  @DAME-BRQ-09200
  Scenario: IR counts day-ahead after no-pay, and a good hour offsets a bad one
    Given a day of 2 hours
    And the da schedules
      | resource | hour | mw | lmp |
      | UNIT     | 1    | 50 | 30  |
      | UNIT     | 2    | 50 | 45  |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | UNIT     | 1       | 20      | 200   | 30    |
      | SALE     | 1       | 0       | 30    | 90    |
    And the da commitments
      | resource | hour | ifm_cost |
      | UNIT     | 1    | 1500     |
    And the da awards
      | resource | product | hour | mw | price | bid_price |
      | UNIT     | IRU     | 1    | 30 | 6     | 2         |
      | UNIT     | IRD     | 1    | 10 | 3     | 1         |
    And the no pay
      | resource | product | hour | mw | amount |
      | UNIT     | IRU     | 1    | 10 | 60     |
    # Hour 1 earns 1500 + 20 * 6 + 10 * 3, and costs 1500 + 30 * 30 + 20 * 2 + 10 * 1.
    Then ifm_bid_costs is
      | resource | hour | revenue | bid_cost |
      | UNIT     | 1    | 1650    | 2450     |
      | UNIT     | 2    | 2250    | 1900     |
      | SALE     | 1    | 0       | 0        |
      | SALE     | 2    | 0       | 0        |
    And bid_cost_recovery is
      | party | uplift_market | hour | amount |
      | OWNER | IFM           | 1    | -450   |
    And uplift_to_demand is
      | party | hour | amount |
      | NORTH | 1    | 337.5  |
      | SOUTH | 1    | 112.5  |

  @DAME-BRQ-09200
  Scenario: A unit that commits itself recovers only what it bid above its self-schedule
    Given the da schedules
      | resource | mw | lmp |
      | UNIT     | 50 | 30  |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | UNIT     | 1       | 20      | 200   | 31    |
    And the da commitments
      | resource | self_scheduled_mw | ifm_cost |
      | UNIT     | 49                | 1500     |
    # Only 50 - 49 = 1 MW was bid, at 31 against a price of 30.
    Then ifm_bid_costs includes
      | resource | revenue | bid_cost |
      | UNIT     | 30      | 31       |
    And bid_cost_recovery is
      | uplift_market | amount |
      | IFM           | -1     |

  @DAME-BRQ-09200
  Scenario: The hours add up to the day's uplift to the cent
    Given a day of 4 hours
    And the da awards
      | resource | product | hour | mw | price | bid_price |
      | UNIT     | IRU     | 1    | 1  | 0     | 1         |
      | UNIT     | IRU     | 2    | 1  | 0     | 1         |
      | UNIT     | IRU     | 3    | 1  | 2     | 0         |
      | UNIT     | IRU     | 4    | 1  | 0     | 1         |
    Then bid_cost_recovery is
      | hour | amount  |
      | 1    | -0.3300 |
      | 2    | -0.3400 |
      | 4    | -0.3300 |

  @DAME-BRQ-09220
  Scenario: RC counts after no-pay and overlapping RA, although no LSE has opted in
    Given the da schedules
      | resource | mw  | lmp |
      | UNIT     | 100 | 90  |
    And the da awards
      | resource | product | mw | price | bid_price |
      | UNIT     | RCU     | 50 | 4     | 3         |
      | UNIT     | IRD     | 10 | 5     | 1         |
      | SALE     | RCD     | 20 | 2     | 1         |
    And the lse ra showings
      | resource | lse   | generic_mw |
      | UNIT     | NORTH | 115        |
    And the ra showings
      | resource | generic_mw |
      | UNIT     | 115        |
    And the no pay
      | resource | product | mw | amount |
      | UNIT     | RCU     | 5  | 20     |
      | SALE     | RCD     | 25 | 50     |
    # RCU lies from 100 to 150 MW and RA ends at 115, so 50 - 15 - 5 = 30 MW count. SALE's 20 - 25 counts as none.
    Then capacity_bid_costs is
      | resource | product | revenue | bid_cost |
      | UNIT     | RCU     | 120     | 90       |
      | UNIT     | IRD     | 50      | 10       |
      | SALE     | RCD     | 0       | 0        |
    And ruc_bid_costs is
      | resource | revenue | bid_cost |
      | UNIT     | 120     | 90       |
      | SALE     | 0       | 0        |
    And bid_cost_recovery is empty

  @DAME-BRQ-09220
  Scenario: Those who caused more RCU than was bought bear all of RUC's uplift
    Given the da awards
      | resource | product | mw | price | bid_price |
      | UNIT     | RCU     | 50 | 6     | 1         |
    And the no pay
      | resource | product | mw | amount |
      | UNIT     | RCU     | 10 | 60     |
    And the da commitments
      | resource | ruc_cost |
      | UNIT     | 1000     |
    And the rc tier 1 quantity
      | baa  | sc     | direction | value     |
      | CISO | TRADER | up        | 79        |
      | CISO | NORTH  | up        | 1         |
      | CISO | SOUTH  | down      | 7         |
    # 1000 + 40 * (1 - 6) = 800, over the 80 MW that caused it.
    Then bid_cost_recovery is
      | party | uplift_market | amount |
      | OWNER | RUC           | -800   |
    And ruc_uplift_tier_1 is
      | party  | quantity  | price   | amount   |
      | TRADER | 79        | 10      | 790      |
      | NORTH  | 1         | 10      | 10       |
    And uplift_to_demand is empty

  @DAME-BRQ-09220
  Scenario: RUC and real time are netted together, and each has its own bearers
    Given a day of 2 hours
    And the da awards
      | resource | product | hour | mw | price | bid_price |
      | UNIT     | RCU     | 1    | 40 | 6     | 1         |
      | UNIT     | RCU     | 2    | 40 | 11    | 1         |
      | SALE     | RCU     | 1    | 20 | 0     | 0         |
    And the da commitments
      | resource | hour | ruc_cost |
      | UNIT     | 1    | 800      |
    And the no pay
      | resource | product | hour | mw | amount |
      | SALE     | RCU     | 1    | 20 | 0      |
    And the rt bid costs
      | resource | hour | revenue | bid_cost |
      | UNIT     | 1    | 100     | 300      |
      | UNIT     | 2    | 0       | 0        |
      | SALE     | 1    | 0       | 0        |
      | SALE     | 2    | 0       | 0        |
    And the rc tier 1 quantity
      | baa  | sc     | direction | hour | value |
      | CISO | TRADER | up        | 1    | 10    |
    # RUC is 600 short and then 400 ahead, and real time 200 short. The net 400 is shared 600 to 200.
    Then bid_cost_recovery is
      | uplift_market | hour | amount |
      | RUC           | 1    | -300   |
      | RTM           | 1    | -100   |
    And ruc_uplift_tier_1 is
      | party  | price | amount |
      | TRADER | 7.5   | 75     |
    And uplift_to_demand is
      | uplift_market | party | amount |
      | RUC           | NORTH | 225    |
      | RTM           | NORTH | 75     |
      | RTM           | SOUTH | 25     |

  @DAME-BRQ-09220
  Scenario: A load-following subsystem pays none of RUC's uplift, but its share of the IFM's
    Given the metered subsystems
      | mss  | load_following |
      | CITY | yes            |
      | TOWN | no             |
    And the resources
      | resource | resource_type | baa  | sc    | mss  | pmax |
      | STREETS  | load          | CISO | CITY  | CITY | 500  |
      | TRAMS    | load          | CISO | NORTH | CITY | 500  |
      | SHOPS    | load          | CISO | TOWN  | TOWN | 500  |
    And the da schedules
      | resource | mw | lmp |
      | STREETS  | 40 | 30  |
      | TRAMS    | 10 | 30  |
      | SHOPS    | 30 | 30  |
    And the balanced rights
      | resource | mw |
      | TRAMS    | 4  |
    And the da awards
      | resource | product | mw | price | bid_price |
      | UNIT     | RCU     | 40 | 0     | 3         |
      | UNIT     | IRU     | 50 | 0     | 4         |
    # RUC's 40 * 3 goes by HOMES' 90 and SHOPS' 30 MWh. The IFM's 50 * 4 goes by all 200 MWh.
    Then uplift_to_demand is
      | uplift_market | party | quantity | amount |
      | RUC           | NORTH | 90       | 90     |
      | RUC           | TOWN  | 30       | 30     |
      | IFM           | NORTH | 100      | 100    |
      | IFM           | SOUTH | 30       | 30     |
      | IFM           | CITY  | 40       | 40     |
      | IFM           | TOWN  | 30       | 30     |

  @DAME-BRQ-09220
  Scenario: Where all demand is exempt RUC's uplift has no bearer, and another BAA's entity is never exempt
    Given the baas
      | baa  | entity_sc |
      | CISO | ISO       |
      | EAST | UTILITY   |
    And the metered subsystems
      | mss  | load_following |
      | CITY | yes            |
    And the resources
      | resource | resource_type | baa  | sc      | mss  | pmax |
      | STREETS  | load          | CISO | CITY    | CITY | 500  |
      | FARMS    | load          | EAST | UTILITY | CITY | 500  |
      | HYDRO    | generator     | EAST | RIVER   |      | 500  |
    And the da schedules
      | resource | mw | lmp |
      | STREETS  | 40 | 30  |
      | FARMS    | 40 | 30  |
    And the balanced rights
      | resource | mw |
      | HOMES    | 90 |
    And the da awards
      | resource | product | mw | price | bid_price |
      | UNIT     | RCU     | 40 | 0     | 3         |
      | HYDRO    | RCU     | 10 | 0     | 3         |
    # 40 * 3 and 10 * 3.
    Then uplift_to_demand is
      | baa  | party       | amount |
      | CISO | UNALLOCATED | 120    |
      | EAST | UTILITY     | 30     |

  @DAME-BRQ-09200 @DAME-BRQ-09220
  Scenario: A day that comes out ahead has no uplift, although one hour fell short
    Given a day of 2 hours
    And the da awards
      | resource | product | hour | mw | price | bid_price |
      | UNIT     | IRU     | 1    | 10 | 1     | 2         |
      | UNIT     | IRU     | 2    | 10 | 5     | 2         |
      | UNIT     | RCU     | 1    | 10 | 1     | 2         |
      | UNIT     | RCU     | 2    | 10 | 5     | 2         |
    Then daily_uplift includes
      | resource | value |
      | UNIT     | 0     |
    And bid_cost_recovery is empty

  Scenario: A real-time start recovers its commitment and energy costs
    Given the rt energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | 40    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp | commitment_cost |
      | RTPD      | UNIT     | 2026-06-01 00:45 | 60 | 36  | 550             |
      | RTD       | UNIT     | 2026-06-01 00:50 | 72 | 50  | 0               |
    # It earns 60 * 36 / 4 + 12 * 50 / 12, and costs 550 + 40 * 40 / 4 + 12 * 40 / 12.
    Then rt_bid_costs includes
      | resource | revenue | bid_cost |
      | UNIT     | 590     | 990      |
    And bid_cost_recovery is
      | uplift_market | amount |
      | RTM           | -400   |

  Scenario: Energy that is bought back because of a derate is not made whole
    Given the da schedules
      | resource | mw  | lmp |
      | UNIT     | 100 | 90  |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | 40    |
    And the rt derates
      | resource | upper |
      | UNIT     | 60    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 60 | 500 |
    Then bid_cost_recovery is empty
