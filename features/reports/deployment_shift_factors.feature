@DAME-BRQ-10880
Feature: Shift factors of the deployment scenarios on MPP

  Background:
    Given the baas
      | baa | demand_hub |
      | A   | A_HUB      |
    And the ifm shift factors
      | scenario | branch | contingency | node | shift_factor |
      | base     | LINE   | base        | N1   | 0.5          |
      | IRU      | LINE   | base        | N1   | 0.5          |
      | IRD      | LINE   | LOSS        | N1   | -0.25        |
    And the ifm hub shift factors
      | baa | direction | scenario | branch | contingency | shift_factor |
      | A   | up        | base     | LINE   | base        | 0.1          |
      | A   | up        | IRU      | LINE   | base        | 0.1          |
      | A   | down      | IRD      | LINE   | LOSS        | 0.2          |

  Scenario Outline: Every market participant gets those of nodes and demand hubs
    Then <participant> gets ir_node_shift_factors
      | scenario | contingency | node | shift_factor |
      | IRU      | base        | N1   | 0.5          |
      | IRD      | LOSS        | N1   | -0.25        |
    And <participant> gets ir_hub_shift_factors
      | scenario | apnode | shift_factor |
      | IRU      | A_HUB  | 0.1          |
      | IRD      | A_HUB  | 0.2          |

    Examples:
      | participant  |
      | SC ALDER     |
      | BAA entity B |
      | LSE BIRCH    |
      | PTO CEDAR    |

  Scenario: The public does not, and a participant gets no corrections
    Given a correction changes the ifm shift factors to
      | scenario | shift_factor |
      | IRU      | 0.6          |
    And a correction changes the ifm hub shift factors to
      | scenario | shift_factor |
      | IRU      | 0.3          |
    Then the public is refused ir_node_shift_factors
    And the public is refused ir_hub_shift_factors
    And SC ALDER gets ir_node_shift_factors?scenario=IRU
      | shift_factor |
      | 0.5          |
    And SC ALDER gets ir_hub_shift_factors?scenario=IRU
      | shift_factor |
      | 0.1          |

  Scenario: They are served only for the retention period
    Given report_retention is 7
    And a run of 2026-06-09 is served too, with the ifm shift factors
      | scenario | branch | contingency | node | shift_factor |
      | IRU      | LINE   | base        | N1   | 0.75         |
    Then SC ALDER gets no rows of ir_node_shift_factors?run=2026-06-01
    And SC ALDER gets no rows of ir_hub_shift_factors?run=2026-06-01
    And SC ALDER gets ir_node_shift_factors?run=2026-06-09
      | shift_factor |
      | 0.75         |
