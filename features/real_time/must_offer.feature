Feature: Real-time must-offer obligations
  GAS has a default energy bid of 30 $/MWh up to 90 MW, and 45 above.

  Background:
    Given the nodes
      | node | baa  | typical_load |
      | BUS  | CISO | 100          |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the rt energy bids have
      | segment |
      | 1       |
    And unless stated, the forecasts have
      | baa  | market | kind   | interval_start   |
      | CISO | RTPD   | demand | 2026-06-01 00:00 |
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |
    And unless stated, the ifm schedules have
      | online | pumped |
      | yes    | 0      |
    And no ifm schedules
    And no ifm awards
    And no ruc schedules
    And no ruc awards
    And no ruc proxy awards
    And the default energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 90    | 30    |
      | GAS      | 2       | 200   | 45    |

  @DAME-BRQ-06010
  Rule: Imbalance reserve and reliability capacity are bid economically
    GAS is scheduled at 100 MW with 30 MW up and 20 MW down, and so owes a bid from 80 to 130.

    Background:
      Given the resources
        | resource | pmin | pmax |
        | GAS      | 20   | 200  |
      And the ifm schedules
        | resource | mw  |
        | GAS      | 100 |
      And the ifm awards
        | resource | product | mw |
        | GAS      | IRU     | 10 |
        | GAS      | IRD     | 20 |
        | GAS      | RU      | 5  |
      And the ruc awards
        | resource | product | mw |
        | GAS      | RCU     | 20 |

    Scenario: Without a bid, the default energy bid is inserted for the whole range
      Then rt_clean_self_schedules is
        | resource | mw | priority |
        | GAS      | 80 | PT       |
      And rt_clean_energy_bids is
        | segment | from_mw | to_mw | price | origin   |
        | 1       | 80      | 90    | 30    | inserted |
        | 2       | 90      | 130   | 45    | inserted |
      And rt_obligation_is_met finds
        | resource | outcome | message           |
        | GAS      | warning | from 80 to 130 MW |

    Scenario Outline: A day-ahead bid counts as submitted again only while such bids carry over
      Given day_ahead_bids_carry_over is <carries>
      And the energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 200   | 70    |
      Then rt_clean_energy_bids includes
        | segment | to_mw | price   | origin   |
        | 1       | <to>  | <price> | <origin> |

      Examples:
        | carries | to  | price | origin   |
        | true    | 200 | 70    | carried  |
        | false   | 90  | 30    | inserted |

    Scenario: A bid that covers the range is left alone
      Given the rt self schedules
        | resource | mw |
        | GAS      | 80 |
      And the rt energy bids
        | resource | to_mw | price |
        | GAS      | 130   | 70    |
      Then rt_clean_energy_bids is
        | from_mw | to_mw | price | origin    |
        | 80      | 130   | 70    | submitted |
      And rt_obligation_is_met finds nothing

    Scenario Outline: A short bid is filled out at both ends, and stays monotonic
      Given the rt self schedules
        | resource | mw |
        | GAS      | 95 |
      And the rt energy bids
        | resource | to_mw | price |
        | GAS      | 110   | <bid> |
      Then rt_clean_energy_bids is
        | segment | from_mw | to_mw | price   |
        | -1      | 80      | 90    | 30      |
        | 0       | 90      | 95    | <below> |
        | 1       | 95      | 110   | <bid>   |
        | 3       | 110     | 130   | <above> |

      Examples:
        | bid | below | above |
        | 40  | 40    | 45    |
        | 60  | 45    | 60    |

    Scenario: What is inserted around a longer curve is numbered and priced from its ends
      Given the rt self schedules
        | resource | mw |
        | GAS      | 90 |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 100   | 25    |
        | GAS      | 2       | 110   | 70    |
      Then rt_clean_energy_bids is
        | segment | from_mw | to_mw | price |
        | -1      | 80      | 90    | 25    |
        | 1       | 90      | 100   | 25    |
        | 2       | 100     | 110   | 70    |
        | 4       | 110     | 130   | 70    |

    Scenario: A self-schedule below the range stands, and the bid is inserted from there
      Given the rt self schedules
        | resource | mw |
        | GAS      | 50 |
      Then rt_bid_gaps is
        | direction | gap_from | gap_to |
        | up        | 50       | 130    |

    Scenario: Pumped storage owes its range of generation, whatever it pumps
      Given the resources
        | resource | resource_type  | pmin | pmax |
        | LAKE     | pumped_storage | 10   | 100  |
      And the ifm schedules
        | resource | online | mw  | pumped |
        | LAKE     | no     | -30 | 30     |
      And the ifm awards
        | resource | product | mw |
        | LAKE     | IRU     | 40 |
      Then awarded_range includes
        | resource | from_mw | to_mw |
        | LAKE     | 0       | 40    |
      And rt_obligation includes
        | resource | lowest | highest |
        | LAKE     | 10     | 40      |

    Scenario: A self-schedule above the range stays on offer, as an economic bid
      Given the rt self schedules
        | resource | mw  |
        | GAS      | 150 |
      Then rt_obligation is
        | lowest | highest |
        | 80     | 150     |

    Scenario: Spinning reserve is bid above the range
      Given the ifm awards
        | resource | product | mw |
        | GAS      | SR      | 15 |
      Then rt_obligation is
        | lowest | highest |
        | 80     | 145     |

    Scenario: An export with RCU is bid so that the fifteen-minute market can cut it
      Given the resources
        | resource | resource_type | pmax |
        | PAID     | export_15min  | 100  |
        | PROXY    | export_hourly | 100  |
        | FREE     | export_hourly | 100  |
      And the energy bids
        | resource | segment | to_mw | price |
        | PROXY    | 1       | 20    | 80    |
        | PROXY    | 2       | 100   | 55    |
      And the ifm schedules
        | resource | mw |
        | PAID     | 60 |
        | PROXY    | 50 |
        | FREE     | 40 |
      And the ruc awards
        | resource | product | mw |
        | PAID     | RCU     | 25 |
      And the ruc proxy awards
        | resource | mw |
        | PROXY    | 10 |
      # An export has no default energy bid, so it takes its highest day-ahead price, or else the cap.
      Then rt_clean_energy_bids includes
        | resource | segment | from_mw | to_mw | price |
        | PAID     | 1       | 35      | 60    | 1000  |
        | PROXY    | 1       | 40      | 50    | 80    |
      And rt_obligation is
        | resource | lowest | highest |
        | GAS      | 80     | 130     |
        | PAID     | 35     | 60      |
        | PROXY    | 40     | 50      |

    Scenario: A store is bid over its range of charging, and an idle unit from Pmin
      Given the resources
        | resource | resource_type | pmin | pmax |
        | BATTERY  | storage       | -50  | 50   |
        | PEAKER   | generator     | 10   | 10   |
      And the default energy bids
        | resource | segment | to_mw | price |
        | BATTERY  | 1       | 50    | 25    |
        | PEAKER   | 1       | 10    | 90    |
      And the ifm schedules
        | resource | online | mw  |
        | BATTERY  | yes    | -30 |
        | PEAKER   | no     | 0   |
      And the ifm awards
        | resource | product | mw |
        | BATTERY  | IRU     | 10 |
        | PEAKER   | IRU     | 10 |
      And the rt energy bids
        | resource | from_mw | to_mw | price |
        | BATTERY  | 0       | 50    | 70    |
      Then rt_clean_energy_bids includes
        | resource | segment | from_mw | to_mw | price |
        | BATTERY  | 0       | -30     | 0     | 25    |
        | PEAKER   | 1       | 10      | 10    | 90    |

  @DAME-BRQ-06020
  Rule: The ISO's resource adequacy stays on offer

    Scenario: RA is owed if the market can still call on it
      Given the resources
        | resource | resource_type  | baa  | pmin | pmax | start_up_minutes |
        | GAS      | generator      | CISO | 20   | 200  | 255              |
        | COLD     | generator      | CISO | 20   | 200  | 256              |
        | WARM     | generator      | CISO | 20   | 200  | 600              |
        | IMPORT   | import_hourly  | CISO | 0    | 200  | 0                |
        | DYNAMIC  | dynamic_import | CISO | 0    | 200  | 10               |
        | UNSHOWN  | generator      | CISO | 20   | 200  | 10               |
      And the ra showings
        | resource | generic_mw |
        | GAS      | 120        |
        | COLD     | 120        |
        | WARM     | 250        |
        | IMPORT   | 120        |
        | DYNAMIC  | 70         |
      And the ifm schedules
        | resource | mw |
        | WARM     | 50 |
      And the rt energy bids
        | resource | to_mw | price |
        | GAS      | 100   | 35    |
      Then rt_obligation is
        | resource | lowest | highest |
        | GAS      | 200    | 120     |
        | WARM     | 200    | 200     |
        | DYNAMIC  | 200    | 70      |
      And rt_clean_energy_bids includes
        | resource | segment | from_mw | to_mw | price | origin   |
        | GAS      | 3       | 100     | 120   | 45    | inserted |

    Scenario: Only a unit that offers nothing has a bid inserted for its Pmin alone, and a store's begins at zero
      Given day_ahead_bids_carry_over is false
      And the resources
        | resource | resource_type | pmin | pmax | start_up_minutes |
        | GAS      | generator     | 100  | 200  | 10               |
        | BIDS     | generator     | 20   | 200  | 10               |
        | RUNS     | generator     | 20   | 200  | 10               |
        | BATTERY  | storage       | -50  | 50   | 0                |
      And the ra showings
        | resource | generic_mw |
        | GAS      | 15         |
        | BIDS     | 15         |
        | RUNS     | 15         |
        | BATTERY  | 30         |
      And the rt self schedules
        | resource | mw |
        | RUNS     | 20 |
      And the rt energy bids
        | resource | to_mw | price |
        | BIDS     | 50    | 35    |
        | BATTERY  | 0     | 35    |
      Then rt_bid_gaps is
        | resource | direction | gap_from | gap_to |
        | GAS      | up        | 100      | 100    |
        | BATTERY  | up        | 0        | 30     |
      And inserted_rt_bids is
        | resource | from_mw | to_mw |
        | GAS      | 100     | 100   |
        | BATTERY  | 0       | 30    |

    Scenario: A storage curve that ends below zero is continued from its end
      Given the resources
        | resource | resource_type | pmin | pmax |
        | BATTERY  | storage       | -50  | 50   |
      And the default energy bids
        | resource | segment | to_mw | price |
        | BATTERY  | 1       | 50    | 25    |
      And the ra showings
        | resource | generic_mw |
        | BATTERY  | 40         |
      And the rt energy bids
        | resource | to_mw | price |
        | BATTERY  | -20   | 10    |
      Then rt_clean_energy_bids is
        | from_mw | to_mw | price | origin    |
        | -50     | -20   | 10    | submitted |
        | -20     | 40    | 25    | inserted  |

    Scenario: Flex RA is bid economically
      Given the resources
        | resource | pmin | pmax | start_up_minutes |
        | GAS      | 20   | 200  | 10               |
      And the ra showings
        | resource | flex_mw |
        | GAS      | 60      |
      And the rt self schedules
        | resource | mw |
        | GAS      | 50 |
      Then rt_clean_self_schedules is
        | resource | mw |
        | GAS      | 20 |
      And rt_clean_energy_bids is
        | from_mw | to_mw | price |
        | 20      | 80    | 30    |

    Scenario: Another BAA's resources owe nothing
      Given iso_baa is OTHER
      And the resources
        | resource | pmax | start_up_minutes |
        | GAS      | 200  | 10               |
      And the ra showings
        | resource | generic_mw |
        | GAS      | 60         |
      Then rt_obligation is empty
