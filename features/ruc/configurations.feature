@DAME-BRQ-05050 @DAME-BRQ-05060
Feature: Multi-stage generators in RUC
  PLANT moves one configuration at a time. It offers RCU at 4 $/MWh and RCD at 2.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 500  |
    And the resources
      | resource | pmin | pmax | initially_online |
      | PLANT    | 50   | 300  | yes              |
    And the transitions
      | resource | from_configuration | configuration | cost |
      | PLANT    | ONE                | TWO           | 70   |
      | PLANT    | TWO                | THREE         | 110  |
      | PLANT    | THREE              | TWO           | 0    |
      | PLANT    | TWO                | ONE           | 30   |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 300   | 20    |
    And the capacity bids
      | resource | product | mw  | price |
      | PLANT    | RCU     | 250 | 4     |
      | PLANT    | RCD     | 250 | 2     |

  Scenario Outline: RUC moves a plant up or down, and never off
    Given the configurations
      | resource | configuration | lower | upper | added_cost | initial |
      | PLANT    | ONE           | 50    | 100   | 0          | no      |
      | PLANT    | TWO           | 100   | 200   | 400        | yes     |
      | PLANT    | THREE         | 200   | 300   | 900        | no      |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    When the ruc stage runs
    Then ruc_schedules is
      | online | configuration | ifm_mw | mw   | commitment_cost |
      | yes    | <to>          | 150    | <mw> | <commitment>    |
    And the total cost is <cost>

    # Up: 110 for the move and 900 - 400 for the hour, with 100 * 4 of RCU.
    # Down: 30 for the move and nothing for the hour, with 80 * 2 of RCD, or 100 * 2 and 50 * 1600 of oversupply.
    Examples:
      | forecast | to    | mw  | commitment | cost  |
      | 250      | THREE | 250 | 610        | 1010  |
      | 180      | TWO   | 180 | 0          | 120   |
      | 70       | ONE   | 70  | 30         | 190   |
      | 0        | ONE   | 50  | 30         | 80230 |

  Scenario: No award needs a move that the IFM's configuration does not have
    Given the configurations
      | resource | configuration | lower | upper | added_cost | initial |
      | PLANT    | ONE           | 50    | 100   | 0          | no      |
      | PLANT    | TWO           | 100   | 200   | 400        | yes     |
      | PLANT    | THREE         | 200   | 300   | 900        | no      |
    And the self schedules
      | resource | mw |
      | TOWN     | 80 |
    And the demand forecast
      | baa | value |
      | A   | 250   |
    When the ruc stage runs
    # THREE can be reached from where the plant began, but not from ONE, where the IFM put it.
    Then ruc_schedules is
      | configuration | ifm_mw | mw  |
      | TWO           | 80     | 200 |

  Scenario: RUC's own configurations follow each other by registered moves
    Given a day of 2 hours
    And the configurations
      | resource | configuration | lower | upper | added_cost | initial |
      | PLANT    | ONE           | 50    | 100   | 0          | yes     |
      | PLANT    | TWO           | 100   | 200   | 400        | no      |
      | PLANT    | THREE         | 200   | 300   | 900        | no      |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    And the demand forecast
      | baa | value |
      | A   | 250   |
    When the ruc stage runs
    Then ruc_schedules is
      | hour | configuration | mw  |
      | 1    | TWO           | 200 |
      | 2    | THREE         | 250 |

  Scenario: A derate keeps a plant out of a configuration
    Given the configurations
      | resource | configuration | lower | upper | added_cost | initial |
      | PLANT    | ONE           | 50    | 100   | 0          | no      |
      | PLANT    | TWO           | 100   | 200   | 400        | yes     |
      | PLANT    | THREE         | 200   | 300   | 900        | no      |
    And the operating limits
      | resource | upper |
      | PLANT    | 190   |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    And the demand forecast
      | baa | value |
      | A   | 250   |
    When the ruc stage runs
    Then ruc_schedules is
      | configuration | mw  |
      | TWO           | 190 |

  Scenario: A plant that the IFM left off may use any configuration, at its own cost
    Given the configurations
      | resource | configuration | lower | upper | added_cost | initial |
      | PLANT    | ONE           | 50    | 100   | 0          | yes     |
      | PLANT    | TWO           | 100   | 200   | 400        | no      |
      | PLANT    | THREE         | 200   | 300   | 900        | no      |
    And the ifm schedules
      | resource | configuration |
      | PLANT    |               |
    Then ruc_configuration_allowed is
      | configuration | value |
      | ONE           | yes   |
      | TWO           | yes   |
      | THREE         | yes   |
    And ruc_configuration_rate includes
      | configuration | value |
      | ONE           | 0     |
      | TWO           | 400   |
      | THREE         | 900   |
