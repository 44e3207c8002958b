Feature: Default availability bids

  @DAME-BRQ-03040
  Rule: The calculated bid is one segment, from Pmin to Pmax, at a set price

    Scenario: Each product starts at 55 $/MWh, in every BAA
      Given the resources
        | resource | resource_type | baa  | pmin | pmax |
        | GAS      | generator     | CISO | 40   | 100  |
        | BATTERY  | ngr           | PACE | -20  | 50   |
      # 100 - 40 = 60, and 50 - (-20) = 70.
      Then default_availability_bids is
        | resource | product | option     | mw | price |
        | GAS      | IRU     | calculated | 60 | 55    |
        | GAS      | IRD     | calculated | 60 | 55    |
        | GAS      | RCU     | calculated | 60 | 55    |
        | GAS      | RCD     | calculated | 60 | 55    |
        | BATTERY  | IRU     | calculated | 70 | 55    |
        | BATTERY  | IRD     | calculated | 70 | 55    |
        | BATTERY  | RCU     | calculated | 70 | 55    |
        | BATTERY  | RCD     | calculated | 70 | 55    |

    Scenario: One product's price can be set apart from the others
      Given calculated_dab[RCU] is 70
      And the resources
        | resource | pmax |
        | GAS      | 100  |
      Then default_availability_bids is
        | product | price |
        | IRU     | 55    |
        | IRD     | 55    |
        | RCU     | 70    |
        | RCD     | 55    |

  @DAME-BRQ-01060
  Rule: A negotiated bid is used if it is ranked first, agreed and no longer suspended

    Background:
      Given the resources
        | resource | pmax |
        | GAS      | 100  |
      And the dab rankings
        | resource | product | calculated | negotiated |
        | GAS      | IRU     | 2          | 1          |
        | GAS      | IRD     | 2          | 1          |
      And the negotiated dabs
        | resource | product | price |
        | GAS      | IRU     | 80    |
        | GAS      | RCU     | 90    |

    Scenario: The calculated bid stands in where no rate is agreed or the rate is ranked second
      Given the trade date is 2028-01-01
      And the resources
        | resource | pmax |
        | OIL      | 60   |
      And the dab rankings
        | resource | product | calculated | negotiated |
        | OIL      | IRU     | 2          | 1          |
        | OIL      | IRD     | 2          | 1          |
      Then default_availability_bids includes
        | resource | product | option     | price |
        | GAS      | IRU     | negotiated | 80    |
        | GAS      | RCU     | calculated | 55    |
        | GAS      | RCD     | calculated | 55    |
        | OIL      | IRU     | calculated | 55    |
        | OIL      | IRD     | calculated | 55    |

    Scenario Outline: The suspension ends 18 months after go-live, or sooner by notice
      Given the trade date is <date>
      And negotiated_dab_notice_given is <notice>
      Then default_availability_bids includes
        | product | price   |
        | IRU     | <price> |

      # Go-live is 2026-05-01, and 18 months later is 2027-11-01.
      Examples:
        | date       | notice | price |
        | 2027-10-31 | false  | 55    |
        | 2027-11-01 | false  | 80    |
        | 2026-06-01 | true   | 80    |

    Scenario: No notice is assumed
      Given the trade date is 2027-10-31
      Then default_availability_bids includes
        | product | option     |
        | IRU     | calculated |
