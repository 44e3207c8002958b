Feature: Certified capacity
  The Master File works out how much imbalance reserve and reliability capacity a resource may sell.

  @DAME-BRQ-01000
  Rule: Imbalance reserves count 30 minutes of ramp, or 15 minutes from cold

    Scenario: A slow starter is certified for 30 minutes of ramp, within its operating range
      Given the resources
        | resource | pmin | pmax | ramp_rate | start_up_minutes |
        | SLOW     | 40   | 100  | 1         | 240              |
        | QUICK    | 40   | 100  | 5         | 240              |
      # SLOW: 30 * 1 = 30. QUICK could ramp 30 * 5 = 150, but has only 100 - 40 = 60.
      Then certified_capacity includes
        | resource | product | value |
        | SLOW     | IRU     | 30    |
        | SLOW     | IRD     | 30    |
        | QUICK    | IRU     | 60    |
        | QUICK    | IRD     | 60    |

    Scenario: A fast starter is certified for what it reaches from cold
      Given the resources
        | resource | pmin | pmax | ramp_rate | start_up_minutes |
        | PEAKER   | 40   | 100  | 1         | 5                |
      # From cold: 40 + (15 - 5) * 1 = 50. Online: 30 * 1 = 30.
      Then certified_capacity includes
        | resource | product | value |
        | PEAKER   | IRU     | 50    |
        | PEAKER   | IRD     | 30    |

    Scenario: A cold start counts only up to Pmax, and only if it beats ramping online
      Given the resources
        | resource | pmin | pmax | ramp_rate | start_up_minutes |
        | JET      | 40   | 100  | 10        | 5                |
        | ENGINE   | 10   | 100  | 1         | 5                |
      # JET from cold: 40 + 10 * 10 = 140, above Pmax. ENGINE from cold: 10 + 10 * 1 = 20, below 30 * 1.
      Then certified_capacity includes
        | resource | product | value |
        | JET      | IRU     | 100   |
        | ENGINE   | IRU     | 30    |

    Scenario: A start of exactly 15 minutes counts, and one of 16 does not
      Given the resources
        | resource | pmin | pmax | ramp_rate | start_up_minutes |
        | IN_TIME  | 40   | 100  | 1         | 15               |
        | LATE     | 40   | 100  | 1         | 16               |
      Then certified_capacity includes
        | resource | product | value |
        | IN_TIME  | IRU     | 40    |
        | LATE     | IRU     | 30    |

    @DAME-BRQ-04010
    Scenario: The minutes of ramp start at 30
      Then ir_ramp_minutes is 30

    @DAME-BRQ-04010
    Scenario: Fewer minutes of ramp certify less imbalance reserve and the same reliability capacity
      Given ir_ramp_minutes is 20
      And the resources
        | resource | pmax | ramp_rate |
        | GAS      | 200  | 2         |
      # 20 * 2 = 40, and 60 * 2 = 120.
      Then certified_capacity is
        | product | value |
        | IRU     | 40    |
        | IRD     | 40    |
        | RCU     | 120   |
        | RCD     | 120   |

  @DAME-BRQ-01010
  Rule: Reliability capacity counts 60 minutes, online or from cold

    Scenario: A long-start unit is certified for an hour of ramp, within its operating range
      Given the resources
        | resource | pmin | pmax | ramp_rate | start_up_minutes |
        | SLOW     | 100  | 200  | 1         | 600              |
        | QUICK    | 100  | 200  | 5         | 600              |
      # SLOW: 60 * 1 = 60. QUICK could ramp 60 * 5 = 300, but has only 200 - 100 = 100.
      Then certified_capacity includes
        | resource | product | value |
        | SLOW     | RCU     | 60    |
        | SLOW     | RCD     | 60    |
        | QUICK    | RCU     | 100   |
        | QUICK    | RCD     | 100   |

    Scenario Outline: A unit that starts within the hour is certified for the better of cold and online
      Given the resources
        | resource | pmin   | pmax | ramp_rate | start_up_minutes |
        | GAS      | <pmin> | 200  | <rate>    | <start>          |
      Then certified_capacity includes
        | product | value |
        | RCU     | <RCU> |
        | RCD     | <RCD> |

      Examples:
        | pmin | rate | start | RCU | RCD | because                         |
        | 100  | 1    | 40    | 120 | 60  | 100 + (60 - 40) * 1             |
        | 100  | 1    | 60    | 100 | 60  | it just reaches Pmin            |
        | 100  | 1    | 61    | 60  | 60  | it is a minute late             |
        | 100  | 10   | 40    | 200 | 100 | 100 + 20 * 10 is above Pmax     |
        | 10   | 1    | 40    | 60  | 60  | 10 + 20 * 1 is less than 60 * 1 |

  @DAME-BRQ-01000 @DAME-BRQ-01010
  Rule: Both families take the ramp rate and the range in the same way

    Scenario: The fastest ramp segment sets the rate
      Given the resources
        | resource | pmax |
        | STEAM    | 300  |
      And the ramp segments
        | resource | segment | to_mw | rate |
        | STEAM    | 1       | 100   | 1    |
        | STEAM    | 2       | 200   | 3    |
        | STEAM    | 3       | 300   | 2    |
      # 30 * 3 = 90, and 60 * 3 = 180.
      Then certified_capacity is
        | product | value |
        | IRU     | 90    |
        | IRD     | 90    |
        | RCU     | 180   |
        | RCD     | 180   |

    Scenario: An NGR is certified upward on its discharging range and downward on its charging range
      Given the resources
        | resource | resource_type | pmin | pmax | ramp_rate |
        | BATTERY  | ngr           | -20  | 50   | 1         |
      # Up: 30 * 1 = 30, and 60 * 1 cut to 50. Down: both cut to the 20 MW of charging.
      Then certified_capacity is
        | product | value |
        | IRU     | 30    |
        | RCU     | 50    |
        | IRD     | 20    |
        | RCD     | 20    |

    Scenario: An energy storage resource is certified across zero
      Given the resources
        | resource | resource_type | pmin | pmax | ramp_rate |
        | BATTERY  | storage       | -20  | 50   | 10        |
      # 50 - (-20) = 70.
      Then certified_capacity is
        | product | value |
        | IRU     | 70    |
        | IRD     | 70    |
        | RCU     | 70    |
        | RCD     | 70    |

    Scenario: The Master File passes on a flag and a quantity for each of the four products
      Given the resources
        | resource | resource_type | pmax | ramp_rate |
        | TIE      | import_hourly | 100  | 1         |
      Then certified_capacity is
        | product | value |
        | RCU     | 60    |
        | RCD     | 60    |
      And capacity_certification is
        | product | eligible | mw |
        | IRU     | no       | 0  |
        | IRD     | no       | 0  |
        | RCU     | yes      | 60 |
        | RCD     | yes      | 60 |
