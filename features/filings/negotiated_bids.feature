@DAME-BRQ-03070 @DAME-BRQ-03080
Feature: The negotiated bid in force on a trade date
  A bid of 80 $/MWh has been accepted, from 2028-01-10 to the end of that year.

  Background:
    Given the resources
      | resource | pmax |
      | GAS      | 100  |
    And the dab rankings
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 2          | 1          |
      | GAS      | IRD     | 2          | 1          |
    And unless stated, the events have
      | resource | product | proposal |
      | GAS      | IRU     | FIRST    |
    And unless stated, the propose_ndab have
      | documents  |
      | cost study |
    And the events
      | at               | event        | price | effective  | last_day   |
      | 2028-01-03 09:00 | propose_ndab | 80    |            |            |
      | 2028-01-05 09:00 | accept_ndab  |       | 2028-01-10 | 2028-12-31 |

  Scenario: It is one segment for the product and for its downward counterpart
    Given the trade date is 2028-01-10
    Then default_availability_bids is
      | product | option     | mw  | price |
      | IRU     | negotiated | 100 | 80    |
      | IRD     | negotiated | 100 | 80    |
      | RCU     | calculated | 100 | 55    |
      | RCD     | calculated | 100 | 55    |

  Scenario: A store negotiates RCU apart from IRU
    Given the trade date is 2028-01-10
    And the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | ngr           | -20  | 50   |
    And the dab rankings
      | resource | product | calculated | negotiated |
      | BATTERY  | RCU     | 2          | 1          |
      | BATTERY  | RCD     | 2          | 1          |
    And the events
      | at               | event        | resource | product | price | effective  |
      | 2028-01-06 09:00 | propose_ndab | BATTERY  | RCU     | 95    |            |
      | 2028-01-07 09:00 | accept_ndab  | BATTERY  | RCU     |       | 2028-01-10 |
    Then default_availability_bids includes
      | resource | product | price |
      | GAS      | IRU     | 80    |
      | BATTERY  | IRU     | 55    |
      | BATTERY  | RCU     | 95    |
      | BATTERY  | RCD     | 95    |

  @DAME-BRQ-03060
  Scenario Outline: A negotiated price counts only above its own product's calculated bid
    Given the trade date is 2028-01-10
    And calculated_dab[IRD] is 70
    And the negotiated dabs
      | resource | product | price   |
      | GAS      | IRU     | <price> |
    Then default_availability_bids includes
      | product | option   | price  |
      | IRU     | <option> | <up>   |
      | IRD     | <second> | <down> |

    Examples:
      | price | option     | up | second     | down |
      | 42    | calculated | 55 | calculated | 70   |
      | 55    | calculated | 55 | calculated | 70   |
      | 62    | negotiated | 62 | calculated | 70   |
      | 71    | negotiated | 71 | negotiated | 71   |

  Scenario: A case's own price for the day comes first, and the downward product follows it
    Given the trade date is 2028-01-10
    And the negotiated dabs
      | resource | product | price |
      | GAS      | IRU     | 83    |
    Then default_availability_bids includes
      | product | price |
      | IRU     | 83    |
      | IRD     | 83    |

  Scenario: A case may give the downward product a price of its own
    Given the trade date is 2028-01-10
    And the negotiated dabs
      | resource | product | price |
      | GAS      | IRD     | 64    |
    Then default_availability_bids includes
      | product | price |
      | IRU     | 80    |
      | IRD     | 64    |

  Scenario: An order for the downward product does not set the upward one
    Given the trade date is 2029-02-01
    And the events
      | at               | event            | product | proposal | price | effective  |
      | 2029-01-15 09:00 | ferc_orders_ndab | IRD     | ORDER    | 72    | 2029-01-20 |
    Then default_availability_bids includes
      | product | option     | price |
      | IRU     | calculated | 55    |
      | IRD     | negotiated | 72    |

  Scenario Outline: It holds from its first day until it expires
    Given the trade date is <date>
    And the clock advances to 2029-02-01 00:00
    Then default_availability_bids includes
      | product | price   |
      | IRU     | <price> |
    And ndab_negotiations is
      | state | since            |
      | ended | 2029-01-01 00:00 |

    Examples:
      | date       | price |
      | 2028-01-09 | 55    |
      | 2028-12-31 | 80    |
      | 2029-01-01 | 55    |

  Scenario Outline: It holds during a renegotiation, and does not come back when its successor is terminated
    Given the trade date is <date>
    And the events
      | at               | event                 | proposal | grounds    | price | effective  |
      | 2028-03-01 09:00 | require_renegotiation | FIRST    | sc_changed |       |            |
      | 2028-03-06 09:00 | propose_ndab          | SECOND   |            | 90    |            |
      | 2028-03-08 09:00 | accept_ndab           | SECOND   |            |       | 2028-03-15 |
      | 2028-06-30 09:00 | end_ndab              | SECOND   |            |       |            |
    Then default_availability_bids includes
      | product | price   |
      | IRU     | <price> |
    And ndab_negotiations includes
      | proposal | state          | grounds    |
      | FIRST    | to_renegotiate | sc_changed |

    Examples:
      | date       | price |
      | 2028-03-14 | 80    |
      | 2028-03-15 | 90    |
      | 2028-06-30 | 90    |
      | 2028-07-01 | 55    |

  Scenario: Of two bids that are settled at the same instant, the lower holds
    Given the trade date is 2028-04-01
    And the events
      | at               | event            | proposal | price | effective  |
      | 2028-03-20 09:00 | ferc_orders_ndab | LOW      | 65    | 2028-04-01 |
      |                  | ferc_orders_ndab | HIGH     | 70    | 2028-04-01 |
    Then default_availability_bids includes
      | product | price |
      | IRU     | 65    |

  Scenario: A successor that is terminated before its first day replaces nothing
    Given the trade date is 2028-03-15
    And the events
      | at               | event        | proposal | price | effective  |
      | 2028-03-06 09:00 | propose_ndab | SECOND   | 90    |            |
      | 2028-03-08 09:00 | accept_ndab  | SECOND   |       | 2028-03-15 |
      | 2028-03-14 09:00 | end_ndab     | SECOND   |       |            |
    Then default_availability_bids includes
      | product | price |
      | IRU     | 80    |

  Scenario Outline: The calculated bid applies while a proposal is at FERC
    Given the trade date is <date>
    And the events
      | at               | event               | proposal | price   | effective   |
      | 2028-02-01 09:00 | propose_ndab        | SECOND   | 120     |             |
      | 2028-02-02 09:00 | reject_ndab         | SECOND   |         |             |
      | 2028-05-01 09:00 | file_ndab_with_ferc | SECOND   |         |             |
      | 2028-08-31 09:00 | <outcome>           | SECOND   | <order> | <effective> |
    Then default_availability_bids includes
      | product | price   |
      | IRU     | <price> |
      | IRD     | <price> |

    Examples:
      | outcome          | order | effective  | date       | price |
      | ferc_orders_ndab | 100   | 2028-09-01 | 2028-05-01 | 80    |
      | ferc_orders_ndab | 100   | 2028-09-01 | 2028-05-02 | 55    |
      | ferc_orders_ndab | 100   | 2028-09-01 | 2028-09-01 | 100   |
      | end_ndab         |       |            | 2028-08-31 | 55    |
      | end_ndab         |       |            | 2028-09-01 | 80    |

  Scenario: FERC can modify a bid by its own order, and the ISO can have that renegotiated
    Given the trade date is 2028-04-01
    And the events
      | at               | event                 | proposal | price | effective  | grounds  | information |
      | 2028-03-20 09:00 | ferc_orders_ndab      | ORDER    | 65    | 2028-04-01 |          |             |
      | 2028-10-02 09:00 | require_renegotiation | ORDER    |       |            | outdated | fuel costs  |
    Then default_availability_bids includes
      | product | price |
      | IRU     | 65    |
    And ndab_negotiations includes
      | proposal | state          | information |
      | ORDER    | to_renegotiate | fuel costs  |
    And ndab_filings is
      | proposal |
      | FIRST    |
