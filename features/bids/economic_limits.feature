Feature: The range that an energy bid covers

  Background:
    Given unless stated, the energy bids have
      | segment | price |
      | 1       | 30    |

  Scenario: Economic limits run from the self-schedule or the foot of the curve to its end
    Given unless stated, the resources have
      | pmin | pmax |
      | 20   | 100  |
    And the self schedules
      | resource | mw |
      | BOTH     | 50 |
      | FIXED    | 50 |
      | ABOVE    | 90 |
    And the energy bids
      | resource | segment | to_mw |
      | CURVE    | 1       | 60    |
      | CURVE    | 2       | 80    |
      | BOTH     | 1       | 80    |
      | ABOVE    | 1       | 80    |
    Then economic_limits is
      | resource | lower | upper |
      | CURVE    | 20    | 80    |
      | BOTH     | 50    | 80    |
      | FIXED    | 50    | 50    |
      | ABOVE    | 90    | 90    |

  @DAME-BRQ-04080 @DAME-BRQ-04090 @DAME-BRQ-05000
  Rule: Capacity must lie within the energy bid

    Scenario: Pmin counts toward an upward product if the unit can start in time and is not self-scheduled
      Given the resources
        | resource | pmin | pmax | start_up_minutes |
        | FAST     | 20   | 100  | 15               |
        | MEDIUM   | 20   | 100  | 60               |
        | RUNNING  | 20   | 100  | 15               |
      And the self schedules
        | resource | mw |
        | RUNNING  | 20 |
      And the energy bids
        | resource | to_mw |
        | FAST     | 80    |
        | MEDIUM   | 80    |
        | RUNNING  | 80    |
      # From cold the bid covers 80 MW. Otherwise it covers 80 - 20 = 60.
      Then energy_bid_range includes
        | resource | product | value |
        | FAST     | IRU     | 80    |
        | FAST     | IRD     | 60    |
        | MEDIUM   | IRU     | 60    |
        | MEDIUM   | RCU     | 80    |
        | MEDIUM   | RCD     | 60    |
        | RUNNING  | IRU     | 60    |

    @DAME-BRQ-01000 @DAME-BRQ-01010
    Scenario: Storage is always online, so its start-up time does not matter
      Given the resources
        | resource | resource_type | pmin | pmax | start_up_minutes |
        | STORE    | storage       | -20  | 50   | 0                |
      And the energy bids
        | resource | to_mw |
        | STORE    | 40    |
      # 40 - (-20) = 60.
      Then energy_bid_range is
        | product | value |
        | IRU     | 60    |
        | IRD     | 60    |
        | RCU     | 60    |
        | RCD     | 60    |

    Scenario: An hourly block covers reliability capacity only
      Given the resources
        | resource | resource_type | pmax |
        | TIE      | import_hourly | 100  |
      And the energy bids
        | resource | to_mw |
        | TIE      | 80    |
      Then energy_bid_range is
        | product | value |
        | RCU     | 80    |
        | RCD     | 80    |

    Scenario Outline: An NGR's bid covers upward products above zero MW and downward ones below
      Given the resources
        | resource | resource_type | pmin | pmax |
        | BATTERY  | ngr           | -50  | 50   |
      And the self schedules
        | resource | mw     |
        | BATTERY  | <from> |
      And the energy bids
        | resource | to_mw |
        | BATTERY  | <to>  |
      Then energy_bid_range is
        | product | value  |
        | IRU     | <up>   |
        | RCU     | <up>   |
        | IRD     | <down> |
        | RCD     | <down> |

      Examples:
        | from | to  | up | down |
        | -20  | 40  | 40 | 20   |
        | 10   | 40  | 30 | 0    |
        | -30  | -10 | 0  | 20   |
