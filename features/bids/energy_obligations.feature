Feature: The energy that RA resources must offer
  GAS runs from 20 to 100 MW. Its default energy bid is 30 $/MWh up to 60 MW, and 45 $/MWh above.

  Background:
    Given the resources
      | resource | pmin | pmax |
      | GAS      | 20   | 100  |
    And the default energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 60    | 30    |
      | GAS      | 2       | 100   | 45    |

  @DAME-BRQ-04040
  Rule: Flex RA is offered with a price

    Scenario: A Flex RA resource may self-schedule only its Pmin
      Given a day of 3 hours
      And the ra showings
        | resource | hour | generic_mw | flex_mw |
        | GAS      | 1    | 0          | 50      |
        | GAS      | 2    | 0          | 50      |
        | GAS      | 3    | 70         | 0       |
      And the self schedules
        | resource | hour | mw |
        | GAS      | 1    | 20 |
        | GAS      | 2    | 21 |
        | GAS      | 3    | 70 |
      Then flex_ra_self_schedules_only_pmin finds
        | hour | outcome  |
        | 2    | rejected |
      And flex_ra_range is
        | hour | bottom | top |
        | 1    | 20     | 70  |
        | 2    | 20     | 70  |

    Scenario: The default energy bid is inserted for Flex RA without an economic bid
      Given the ra showings
        | resource | flex_mw |
        | GAS      | 50      |
      And the self schedules
        | resource | mw |
        | GAS      | 20 |
      # 20 + 50 = 70.
      Then clean_energy_bids is
        | from_mw | to_mw | price | origin   |
        | 20      | 60    | 30    | inserted |
        | 60      | 70    | 45    | inserted |
      And ra_capacity_is_offered finds nothing

    Scenario: The last segment of a short bid is extended at its own price
      Given the ra showings
        | resource | flex_mw |
        | GAS      | 50      |
      And the energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 30    | 25    |
        | GAS      | 2       | 40    | 28    |
      # 20 + 50 = 70.
      Then clean_energy_bids is
        | segment | from_mw | to_mw | price | origin    |
        | 1       | 20      | 30    | 25    | submitted |
        | 2       | 30      | 70    | 28    | extended  |
      And energy_bid_left_as_submitted finds
        | segment | message               |
        | 2       | extended, up to 70 MW |

    Scenario Outline: A bid is extended only if it falls short, and never beyond Pmax
      Given the ra showings
        | resource | flex_mw |
        | GAS      | <flex>  |
      And the energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | <bid> | 25    |
      Then clean_energy_bids is
        | from_mw | to_mw   | origin   |
        | 20      | <clean> | <origin> |

      Examples:
        | flex | bid | clean | origin    |
        | 50   | 69  | 70    | extended  |
        | 50   | 70  | 70    | submitted |
        | 50   | 90  | 90    | submitted |
        | 95   | 90  | 100   | extended  |

    Scenario: Storage that bids only to discharge has the rest of its Flex RA inserted as charging
      Given the resources
        | resource | resource_type | pmin | pmax |
        | DEAR     | ngr           | -50  | 50   |
        | CHEAP    | ngr           | -50  | 50   |
      And the ra showings
        | resource | flex_mw |
        | DEAR     | 80      |
        | CHEAP    | 120     |
      And the energy bids
        | resource | segment | from_mw | to_mw | price |
        | DEAR     | 1       | 0       | 20    | 60    |
        | DEAR     | 2       | 20      | 40    | 70    |
        | CHEAP    | 1       | 0       | 50    | 10    |
      And the default energy bids
        | resource | segment | to_mw | price |
        | DEAR     | 1       | 0     | 15    |
        | DEAR     | 2       | 50    | 40    |
        | CHEAP    | 1       | 50    | 15    |
      # DEAR's 80 MW reach down from Pmax to 50 - 80 = -30. CHEAP's stop at Pmin, and at its own lower price.
      Then clean_energy_bids is
        | resource | segment | from_mw | to_mw | price | origin    |
        | DEAR     | 0       | -30     | 0     | 15    | inserted  |
        | DEAR     | 1       | 0       | 20    | 60    | submitted |
        | DEAR     | 2       | 20      | 50    | 70    | extended  |
        | CHEAP    | 0       | -50     | 0     | 10    | inserted  |
        | CHEAP    | 1       | 0       | 50    | 10    | submitted |
      And ra_capacity_is_offered finds nothing

    Scenario: Charging range that is owed is reported if there is no default energy bid to insert
      Given the resources
        | resource | resource_type | pmin | pmax |
        | BATTERY  | ngr           | -50  | 50   |
      And the ra showings
        | resource | flex_mw |
        | BATTERY  | 100     |
      And the energy bids
        | resource | segment | from_mw | to_mw | price |
        | BATTERY  | 1       | 0       | 50    | 60    |
      Then ra_capacity_is_offered finds
        | resource |
        | BATTERY  |

  @DAME-BRQ-04060
  Rule: Generic RA is offered as a bid or a self-schedule

    Scenario: The default energy bid is inserted for RA that is not offered, up to Pmax
      Given a day of 3 hours
      And the ra showings
        | resource | hour | generic_mw |
        | GAS      | 1    | 50         |
        | GAS      | 2    | 120        |
        | GAS      | 3    | 0          |
      Then clean_energy_bids is
        | hour | from_mw | to_mw | price | origin   |
        | 1    | 20      | 50    | 30    | inserted |
        | 2    | 20      | 60    | 30    | inserted |
        | 2    | 60      | 100   | 45    | inserted |
      And ra_capacity_is_offered finds nothing

    Scenario: A self-schedule meets the obligation as far as it goes
      Given a day of 2 hours
      And the ra showings
        | resource | generic_mw |
        | GAS      | 80         |
      And the self schedules
        | resource | hour | mw |
        | GAS      | 1    | 80 |
        | GAS      | 2    | 70 |
      Then clean_energy_bids is
        | hour | from_mw | to_mw | price |
        | 2    | 70      | 80    | 45    |

    Scenario: An inserted segment is never cheaper than the bid below it
      Given the ra showings
        | resource | generic_mw |
        | GAS      | 80         |
      And the energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 30    | 25    |
        | GAS      | 2       | 50    | 35    |
      # The default bid's 30 $/MWh is raised to 35. Its 45 $/MWh stands.
      Then clean_energy_bids is
        | segment | from_mw | to_mw | price | origin    |
        | 1       | 20      | 30    | 25    | submitted |
        | 2       | 30      | 50    | 35    | submitted |
        | 3       | 50      | 60    | 35    | inserted  |
        | 4       | 60      | 80    | 45    | inserted  |
      And energy_bid_left_as_submitted finds
        | segment | message               |
        | 3       | inserted, up to 60 MW |
        | 4       | inserted, up to 80 MW |

    Scenario: RA that lies within Pmin is offered at Pmin, unless the unit has offered itself
      Given a day of 3 hours
      And the ra showings
        | resource | generic_mw |
        | GAS      | 15         |
      And the self schedules
        | resource | hour | mw |
        | GAS      | 2    | 20 |
      And the energy bids
        | resource | hour | segment | to_mw | price |
        | GAS      | 3    | 1       | 40    | 25    |
      Then clean_energy_bids is
        | hour | from_mw | to_mw | origin    |
        | 1    | 20      | 20    | inserted  |
        | 3    | 20      | 40    | submitted |
      And ra_capacity_is_offered finds nothing

    @DAME-BRQ-04040
    Scenario: A bid is extended for Flex RA, and the default bid fills the generic RA above that
      Given the ra showings
        | resource | generic_mw | flex_mw |
        | GAS      | 90         | 50      |
      And the energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 40    | 25    |
      Then clean_energy_bids is
        | from_mw | to_mw | price | origin   |
        | 20      | 70    | 25    | extended |
        | 70      | 90    | 45    | inserted |

    Scenario: RA that no default energy bid reaches is reported
      Given the resources
        | resource | pmax |
        | SILENT   | 100  |
        | SHORT    | 100  |
      And the ra showings
        | resource | generic_mw |
        | SILENT   | 80         |
        | SHORT    | 80         |
      And the energy bids
        | resource | segment | to_mw | price |
        | SHORT    | 1       | 79    | 25    |
      Then ra_capacity_is_offered finds
        | resource | message     |
        | SILENT   | up to 80 MW |
        | SHORT    | up to 80 MW |

    @DAME-BRQ-04040
    Scenario: Loads, and NGRs under regulation energy management, owe no offer
      Given the resources
        | resource | resource_type | pmin | pmax | regulation_energy_management |
        | FLYWHEEL | ngr           | -10  | 10   | yes                          |
        | TOWN     | load          | 0    | 100  | no                           |
      And the ra showings
        | resource | generic_mw | flex_mw |
        | FLYWHEEL | 10         | 20      |
        | TOWN     | 10         | 0       |
      And the energy bids
        | resource | segment | to_mw | price |
        | FLYWHEEL | 1       | 5     | 25    |
      Then energy_obligation is empty
      And clean_energy_bids is
        | resource | to_mw | origin    |
        | FLYWHEEL | 5     | submitted |

  Rule: A default energy bid is one rising curve

    Scenario Outline: A segment that does not follow the last one stops the case
      Given the default energy bids
        | resource | segment   | to_mw   | price   |
        | GAS      | <segment> | <to_mw> | <price> |
      When default_energy_bid_is_one_curve is checked
      Then it fails with "Segment <segment> of GAS's default energy bid"

      Examples:
        | segment | to_mw | price |
        | 3       | 100   | 50    |
        | 3       | 110   | 44    |
        | 4       | 110   | 50    |
