@DAME-BRQ-05100
Feature: RUC schedules share ramp with the IFM's awards
  GAS ramps 1 MW/min, and offers more RCU and RCD than that lets it use.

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
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 400   | 20    |
    And the as regions
      | region | node |
      | ALL    | BUS  |

  Scenario: The IFM's own rise leaves only the rest of the hour's ramp for RCU
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | initially_online |
      | GAS      | 40   | 400  | 1         | yes              |
    And the self schedules
      | resource | hour | mw  |
      | TOWN     | 1    | 100 |
      | TOWN     | 2    | 140 |
    And the capacity bids
      | resource | product | hour | mw | price |
      | GAS      | RCU     | 2    | 60 | 4     |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 100   |
      | A   | 2    | 200   |
    When the ruc stage runs
    Then ruc_schedules is
      | hour | mw  |
      | 1    | 100 |
      | 2    | 160 |

  @DAME-BRQ-05001
  Scenario Outline: A running unit keeps ramp for its ancillary services, and twice its imbalance reserve
    Given the resources
      | resource | pmin | pmax | ramp_rate | initially_online | initial_mw |
      | GAS      | 40   | 400  | 1         | yes              | <from>     |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | <AS>    | 4  | 1     |
      | GAS      | <IR>    | 5  | 1     |
      | GAS      | <RC>    | 60 | 4     |
    And the ir requirements
      | baa | direction   | mw |
      | A   | <direction> | 5  |
    And the as requirements
      | region | product | mw |
      | ALL    | <AS>    | 4  |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    When the ruc stage runs
    # It can move 60 - 4 - 2 * 5 = 46 MW.
    Then ruc_schedules is
      | mw   |
      | <mw> |

    Examples:
      | direction | AS | IR  | RC  | from | forecast | mw  |
      | up        | SR | IRU | RCU | 60   | 200      | 106 |
      | down      | RD | IRD | RCD | 140  | 0        | 94  |

  @DAME-BRQ-05001
  Scenario Outline: A unit that RUC starts has half an hour of ramp, shared with the IRU that it held offline
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes | minimum_load_cost |
      | GAS      | 40   | 400  | 1         | 5                | 300               |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | IRU     | 10 | 1     |
      | GAS      | RCU     | 95 | 4     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    When the ruc stage runs
    # 40 + 30 - 2 * 10. Left off, it holds its IRU without any ramp.
    Then ruc_schedules is
      | committed_by_ruc | mw   |
      | <runs>           | <mw> |

    Examples:
      | forecast | runs | mw |
      | 200      | yes  | 50 |
      | 0        | no   | 0  |

  Scenario: A unit about to stop stays within half an hour of ramp, shared with its IRD
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | initially_online |
      | GAS      | 40   | 400  | 1         | yes              |
    And the operating limits
      | resource | hour | upper |
      | GAS      | 2    | 0     |
    And the self schedules
      | resource | hour | mw |
      | TOWN     | 1    | 50 |
    And the capacity bids
      | resource | product | hour | mw | price |
      | GAS      | IRD     | 1    | 5  | 1     |
      | GAS      | RCU     | 1    | 60 | 4     |
    And the ir requirements
      | baa | direction | mw |
      | A   | down      | 5  |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 200   |
      | A   | 2    | 0     |
    When the ruc stage runs
    # 40 + 30 - 2 * 5
    Then ruc_schedules is
      | hour | online | mw |
      | 1    | yes    | 60 |
      | 2    | no     | 0  |

  Scenario: RCU slows down where the ramp rate does
    Given the resources
      | resource | pmin | pmax | initially_online | initial_mw |
      | GAS      | 40   | 400  | yes              | 60         |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | GAS      | 1       | 100   | 2    |
      | GAS      | 2       | 400   | 0.5  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the capacity bids
      | resource | product | mw  | price |
      | GAS      | RCU     | 100 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 200   |
    When the ruc stage runs
    # 20 minutes take it from 60 to 100 MW, and the other 40 add 20 MW.
    Then ruc_schedules is
      | mw  |
      | 120 |
