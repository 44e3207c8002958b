Feature: The grid management charge

  @DAME-BRQ-09240
  Scenario: IR and RC pay for each bid segment and each MW awarded, and the ISO receives it
    Given the resources
      | resource | resource_type | baa  | sc    | pmax |
      | UNIT     | generator     | CISO | NORTH | 200  |
      | SALE     | export_hourly | CISO | SOUTH | 200  |
      | IDLE     | generator     | CISO | WEST  | 200  |
    And the da capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 50 |
      | UNIT     | IRD     | 50 |
      | UNIT     | RCU     | 50 |
      | UNIT     | RCD     | 50 |
      | SALE     | RCD     | 50 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 100   | 30    |
      | UNIT     | 2       | 200   | 40    |
    And the da awards
      | resource | product | mw |
      | UNIT     | IRU     | 10 |
      | UNIT     | IRD     | 20 |
      | UNIT     | RCU     | 30 |
      | SALE     | RCD     | 1  |
    Then bid_transaction_fee is
      | party | bid_segments | amount |
      | NORTH | 6            | 0.0300 |
      | SOUTH | 1            | 0.0100 |
    And grid_management_charge is
      | party | gmc_code | quantity | amount |
      | NORTH | MKTSVC   | 60       | 9      |
      | SOUTH | MKTSVC   | 1        | 0.1500 |
    And gmc_revenue is
      | party   | amount  |
      | ISO_GMC | -9.1900 |

  @FRPDY-BRQ122 @DAME-BRQ-09240
  Scenario: Flexible ramp awards and forecasted movement add nothing to the energy that is charged
    Given the resources
      | resource | baa  | pmax | initial_mw |
      | UNIT     | CISO | 200  | 10         |
    And the da schedules
      | resource | mw  |
      | UNIT     | 100 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 88  |
      | RTD       | UNIT     | 2026-06-01 00:05 | 100 |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw |
      | RTPD      | UNIT     | up        | 2026-06-01 00:00 | 40 |
      | RTD       | UNIT     | down      | 2026-06-01 00:05 | 20 |
    # 100 MWh day-ahead, 12 / 4 in the FMM and 12 / 12 in RTD.
    Then grid_management_charge includes
      | gmc_code | quantity | amount |
      | MKTSVC   | 104      | 15.6   |
    And bid_transaction_fee is empty

  @DAME-BRQ-09240
  Scenario: Energy segments pay the same fee
    Given bid_segment_fee is 2
    And the resources
      | resource | baa  | pmax |
      | UNIT     | CISO | 200  |
    And the energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 100   | 30    |
    Then bid_transaction_fee is
      | bid_segments | amount |
      | 1            | 2      |

  Rule: System operations are split in 2026

    Background:
      Given the baas
        | baa  | edam_flag |
        | CISO | true      |
        | EDAM | true      |
        | WEIM | false     |
      And the resources
        | resource | resource_type  | baa  | sc    | pmin | pmax |
        | STORE    | storage        | CISO | NORTH | -50  | 50   |
        | HOMES    | load           | CISO | NORTH | 0    | 200  |
        | BET      | virtual_supply | CISO | NORTH | 0    | 200  |
        | UNIT     | generator      | EDAM | EAST  | 0    | 200  |
        | DAM      | generator      | WEIM | WEST  | 0    | 200  |
      And the da schedules
        | resource | mw  |
        | STORE    | -40 |
        | HOMES    | 60  |
        | BET      | 20  |
        | UNIT     | 200 |

    @DAME-BRQ-09250
    Scenario: Until then there is one code
      Given the trade date is 2025-12-31
      Then grid_management_charge is
        | party | gmc_code | quantity | amount |
        | NORTH | MKTSVC   | 120      | 18     |
        | NORTH | SYSOPR   | 100      | 20     |
        | EAST  | MKTSVC   | 200      | 30     |
        | EAST  | SYSOPR   | 200      | 40     |

    @DAME-BRQ-09250
    Scenario: Then EDAM pays for dispatch, the ISO's BAA for its services too, and the WEIM still for imbalance
      Given the trade date is 2026-01-01
      And the base schedules
        | resource | mw |
        | DAM      | 12 |
      And the rt schedules
        | rt_market | resource | interval_start   | mw  |
        | RTD       | UNIT     | 2026-01-01 00:00 | 200 |
      And the meter data
        | resource | interval_start   | mwh |
        | HOMES    | 2026-01-01 00:00 | 15  |
        | DAM      | 2026-01-01 00:00 | 5   |
        | DAM      | 2026-01-01 00:05 | 0   |
      # HOMES takes 10 MWh more than its schedule. DAM is 4 MWh over its base schedule and then 1 under.
      Then grid_management_charge is
        | party | gmc_code | quantity | amount |
        | NORTH | MKTSVC   | 120      | 18     |
        | NORTH | SYSOPRTD | 110      | 13.2   |
        | NORTH | SYSOPBAA | 110      | 11     |
        | EAST  | MKTSVC   | 200      | 30     |
        | EAST  | SYSOPRTD | 200      | 24     |
        | WEST  | ESYSOPR  | 5        | 0.6    |
