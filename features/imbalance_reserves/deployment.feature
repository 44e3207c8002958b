@DAME-BRQ-04004 @DAME-BRQ-04230
Feature: Which limits apply in the deployment scenarios

  Scenario: Every limit of the base scenario applies unless it is switched off, for one direction at a time
    Given the branches
      | branch |
      | NORTH  |
      | SOUTH  |
    And the deployment branch switches
      | branch | direction | enabled |
      | SOUTH  | up        | no      |
    Then monitored_in_deployment is
      | branch | direction | value |
      | NORTH  | up        | yes   |
      | NORTH  | down      | yes   |
      | SOUTH  | up        | no    |
      | SOUTH  | down      | yes   |

  Scenario: A group is switched as one, and a branch's own switch overrides its group's
    Given the branches
      | branch | constraint_group |
      | NORTH  | LOCAL            |
      | SOUTH  | LOCAL            |
      | EAST   | BULK             |
      | WEST   | BULK             |
    And the deployment group switches
      | constraint_group | direction | enabled |
      | LOCAL            | up        | no      |
      | BULK             | up        | yes     |
    And the deployment branch switches
      | branch | direction | enabled |
      | SOUTH  | up        | yes     |
      | WEST   | up        | no      |
    Then monitored_in_deployment includes
      | branch | direction | value |
      | NORTH  | up        | no    |
      | SOUTH  | up        | yes   |
      | EAST   | up        | yes   |
      | WEST   | up        | no    |

  Scenario: A branch that the base scenario ignores cannot be switched on for deployment alone
    Given the branches
      | branch | monitored |
      | NORTH  | no        |
    And the deployment branch switches
      | branch | direction | enabled |
      | NORTH  | up        | yes     |
    Then monitored_in_deployment includes
      | branch | value |
      | NORTH  | no    |

  Scenario: Contingencies are switched in the same way
    Given the contingencies
      | contingency | enforced |
      | USUAL       | yes      |
      | DROPPED     | yes      |
      | IGNORED     | no       |
    And the deployment contingency switches
      | contingency | direction | enabled |
      | DROPPED     | up        | no      |
      | IGNORED     | up        | yes     |
    Then enforced_in_deployment includes
      | contingency | direction | value |
      | USUAL       | up        | yes   |
      | DROPPED     | up        | no    |
      | DROPPED     | down      | yes   |
      | IGNORED     | up        | no    |
