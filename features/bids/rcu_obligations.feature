Feature: The RCU that RA resources and the supporters of exports must offer

  Background:
    Given unless stated, the resources have
      | baa | pmax |
      | A   | 100  |
    And unless stated, the energy bids have
      | segment | price |
      | 1       | 30    |

  @DAME-BRQ-04060 @DAME-BRQ-05000
  Rule: An RA resource offers RCU over its energy bid, as far as it is certified

    Scenario: The default availability bid is inserted for the lower of energy range and certified capacity
      Given the resources
        | resource | pmin | ramp_rate |
        | QUICK    | 20   | 5         |
        | SLOW     | 20   | 1         |
        | NOT_RA   | 20   | 5         |
      And the ra showings
        | resource | generic_mw | flex_mw |
        | QUICK    | 50         | 0       |
        | SLOW     | 0          | 30      |
      And the energy bids
        | resource | to_mw |
        | QUICK    | 90    |
        | SLOW     | 90    |
        | NOT_RA   | 90    |
      # Each bids 90 - 20 = 70 MW of energy. SLOW is certified for only 60 * 1. Nothing is inserted for RCD.
      Then clean_capacity_bids is
        | resource | product | mw | price | origin   |
        | QUICK    | RCU     | 70 | 55    | inserted |
        | SLOW     | RCU     | 60 | 55    | inserted |

    Scenario: A short RCU bid is extended at its own price, and an RCD bid is left alone
      Given a day of 2 hours
      And the ra showings
        | resource | generic_mw |
        | GAS      | 50         |
      And the energy bids
        | resource | to_mw |
        | GAS      | 70    |
      And the capacity bids
        | resource | product | hour | mw | price |
        | GAS      | RCU     | 1    | 10 | 120   |
        | GAS      | RCD     | 1    | 10 | 80    |
        | GAS      | RCU     | 2    | 70 | 120   |
      Then clean_capacity_bids is
        | product | hour | mw | price | origin    |
        | RCU     | 1    | 70 | 120   | extended  |
        | RCD     | 1    | 10 | 80    | submitted |
        | RCU     | 2    | 70 | 120   | submitted |
      And rcu_bid_left_as_submitted finds
        | hour |
        | 1    |

    Scenario: An RCU bid above the price cap gives way to the default bid
      Given the ra showings
        | resource | generic_mw |
        | GAS      | 50         |
      And the energy bids
        | resource | to_mw |
        | GAS      | 70    |
      And the capacity bids
        | resource | product | mw | price |
        | GAS      | RCU     | 70 | 251   |
      Then clean_capacity_bids is
        | product | mw | price | origin   |
        | RCU     | 70 | 55    | inserted |

    Scenario: An inserted energy bid carries the obligation, and a self-schedule leaves no range for it
      Given the ra showings
        | resource | generic_mw |
        | SILENT   | 50         |
        | FIXED    | 50         |
      And the default energy bids
        | resource | segment | to_mw | price |
        | SILENT   | 1       | 100   | 30    |
      And the self schedules
        | resource | mw |
        | FIXED    | 50 |
      Then clean_capacity_bids is
        | resource | mw | origin   |
        | SILENT   | 50 | inserted |

    Scenario: Storage owes RCU up to Pmax, unless it is under regulation energy management
      Given the resources
        | resource | resource_type | pmin | pmax | regulation_energy_management |
        | NGR      | ngr           | -50  | 50   | no                           |
        | STORE    | storage       | -50  | 50   | no                           |
        | FLYWHEEL | ngr           | -50  | 50   | yes                          |
      And the ra showings
        | resource | generic_mw |
        | NGR      | 40         |
        | STORE    | 40         |
        | FLYWHEEL | 40         |
      And the energy bids
        | resource | to_mw |
        | NGR      | 40    |
        | STORE    | 40    |
        | FLYWHEEL | 40    |
      # NGR counts only its 40 MW of discharging. STORE's 40 - (-50) = 90 MW are cut to Pmax.
      Then clean_capacity_bids is
        | resource | product | mw |
        | NGR      | RCU     | 40 |
        | STORE    | RCU     | 50 |

    @DAME-BRQ-04030
    Scenario: An RMR resource is treated as any generator
      Given the resources
        | resource | resource_type | pmin | start_up_minutes |
        | GAS      | generator     | 20   | 30               |
        | RMR      | rmr           | 20   | 30               |
      And the ra showings
        | resource | generic_mw |
        | GAS      | 90         |
        | RMR      | 90         |
      And the energy bids
        | resource | to_mw |
        | GAS      | 90    |
        | RMR      | 90    |
      # Both start within the hour, so Pmin counts too.
      Then clean_capacity_bids is
        | resource | product | mw | price |
        | GAS      | RCU     | 90 | 55    |
        | RMR      | RCU     | 90 | 55    |

    Scenario: Nothing is inserted outside EDAM
      Given the baas
        | baa | edam_flag |
        | A   | no        |
      And the ra showings
        | resource | generic_mw |
        | GAS      | 50         |
      And the energy bids
        | resource | to_mw |
        | GAS      | 70    |
      Then clean_capacity_bids is empty

  @DAME-BRQ-04070
  Rule: A resource that supports high-priority exports offers RCU for their sum

    Background:
      Given the resources
        | resource | resource_type |
        | GAS      | generator     |
        | NORTH    | export_hourly |
        | EAST     | export_15min  |
        | SOUTH    | export_hourly |
        | TOWN     | load          |
      And the energy bids
        | resource | to_mw |
        | GAS      | 100   |

    Scenario: A missing bid is inserted, a short one extended and a larger one kept
      Given a day of 3 hours
      And the self schedules
        | resource | mw | supported_by |
        | NORTH    | 30 | GAS          |
        | EAST     | 20 | GAS          |
        | SOUTH    | 40 |              |
      And the capacity bids
        | resource | product | hour | mw | price |
        | GAS      | RCU     | 2    | 10 | 12    |
        | GAS      | RCU     | 3    | 80 | 12    |
      # 30 + 20 = 50. SOUTH names no support.
      Then clean_capacity_bids is
        | resource | product | hour | mw | price | origin    |
        | GAS      | RCU     | 1    | 50 | 55    | inserted  |
        | GAS      | RCU     | 2    | 50 | 12    | extended  |
        | GAS      | RCU     | 3    | 80 | 12    | submitted |
      And rcu_bid_left_as_submitted finds
        | hour |
        | 1    |
        | 2    |
      And only_exports_are_supported finds nothing

    Scenario Outline: Support that does not run from a supply resource to an export stops the case
      Given the self schedules
        | resource   | mw | supported_by |
        | <resource> | 30 | <support>    |
      When only_exports_are_supported is checked
      Then it fails with "<resource> names <support> as its support"

      Examples:
        | resource | support |
        | TOWN     | GAS     |
        | NORTH    | TOWN    |
