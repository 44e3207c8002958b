Feature: Day-ahead movement and the five-minute portion of imbalance reserves

  @DAME-BRQ-07320
  Scenario: Movement is the change from the hour before, for physical and virtual awards alike
    Given a day of 2 hours
    And the resources
      | resource | resource_type  | baa | initial_mw |
      | UNIT     | generator      | A   | 55         |
      | WARM     | generator      | A   | 25         |
      | STOPPED  | generator      | A   |            |
      | IDLE     | generator      | A   |            |
      | VIRTUAL  | virtual_demand | A   |            |
      | HOMES    | load           | A   |            |
    And the previous day schedules
      | resource | mw |
      | UNIT     | 40 |
      | STOPPED  | 1  |
    And the da schedules
      | resource | hour | mw  |
      | UNIT     | 1    | 100 |
      | UNIT     | 2    | 70  |
      | WARM     | 1    | 30  |
      | VIRTUAL  | 2    | 1   |
      | HOMES    | 1    | 90  |
    Then da_movement is
      | resource | hour | value |
      | UNIT     | 1    | 60    |
      | UNIT     | 2    | -30   |
      | WARM     | 1    | 5     |
      | WARM     | 2    | -30   |
      | STOPPED  | 1    | -1    |
      | STOPPED  | 2    | 0     |
      | VIRTUAL  | 1    | 0     |
      | VIRTUAL  | 2    | 1     |

  @DAME-BRQ-07320
  Scenario: Only a BAA outside the day-ahead market goes by its base schedules
    Given the baas
      | baa  | edam_flag |
      | CISO | false     |
      | EDAM | true      |
      | WEIM | false     |
    And the resources
      | resource | baa  | initial_mw | pmax |
      | OWN      | CISO | 10         | 100  |
      | JOINED   | EDAM | 10         | 100  |
      | OUTSIDE  | WEIM | 10         | 100  |
    And the da schedules
      | resource | mw |
      | OWN      | 30 |
      | JOINED   | 30 |
      | OUTSIDE  | 30 |
    And the base schedules
      | resource | mw |
      | OWN      | 80 |
      | JOINED   | 80 |
      | OUTSIDE  | 80 |
    Then da_movement is
      | resource | value |
      | OWN      | 20    |
      | JOINED   | 20    |
      | OUTSIDE  | 70    |

  @DAME-BRQ-07600
  Scenario: Movement uses up ramp in its own direction only
    Given the resources
      | resource | resource_type | ramp_rate | ramp_down_rate | initial_mw |
      | RISING   | generator     | 2         | 3              | 40         |
      | FALLING  | generator     | 2         | 3              | 160        |
      | RACING   | generator     | 2         | 9              | -80        |
      | SALE     | export_15min  | 2         | 3              | 40         |
    And unless stated, the da schedules have
      | mw  |
      | 100 |
    And the da schedules
      | resource |
      | RISING   |
      | FALLING  |
      | RACING   |
      | SALE     |
    And the da awards
      | resource | product | mw |
      | RISING   | IRU     | 30 |
      | RISING   | IRD     | 30 |
      | RISING   | RCU     | 30 |
      | FALLING  | IRU     | 30 |
      | FALLING  | IRD     | 30 |
      | RACING   | IRU     | 30 |
      | RACING   | IRD     | 30 |
      | SALE     | IRU     | 30 |
      | SALE     | IRD     | 30 |
    # 60 MW an hour is 5 MW in five minutes, off 10 MW up or 15 MW down. An export gives IRD by taking more.
    Then five_minute_portion is
      | resource | direction | value |
      | RISING   | up        | 5     |
      | RISING   | down      | 15    |
      | FALLING  | up        | 10    |
      | FALLING  | down      | 10    |
      | RACING   | up        | 0     |
      | RACING   | down      | 30    |
      | SALE     | up        | 15    |
      | SALE     | down      | 5     |

  @DAME-BRQ-07600
  Scenario Outline: The ramp rate is that of the segment at the schedule
    Given the resources
      | resource | pmax |
      | UNIT     | 200  |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | UNIT     | 1       | 100   | 1    |
      | UNIT     | 2       | 200   | 4    |
    And the da schedules
      | resource | mw   |
      | UNIT     | <mw> |
    And the da awards
      | resource | product | mw |
      | UNIT     | IRU     | 50 |
      | UNIT     | IRD     | 50 |
    Then five_minute_portion is
      | direction | value  |
      | up        | <up>   |
      | down      | <down> |

    Examples:
      | mw  | up | down |
      | 90  | 5  | 5    |
      | 100 | 20 | 5    |
      | 200 | 20 | 20   |
