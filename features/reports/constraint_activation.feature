@DAME-BRQ-04004
Feature: The operator's display of constraints in the deployment scenarios
  The trade date is 1 June, whose day-ahead market begins at 10:00 on 31 May.

  Background:
    Given the branches
      | branch  | constraint_group | monitored |
      | NORTH   | LOCAL            | yes       |
      | SOUTH   | LOCAL            | yes       |
      | IGNORED |                  | no        |
    And the nomograms
      | nomogram | constraint_group |
      | PATH     | BULK             |
    And the contingencies
      | contingency | enforced |
      | LOSS        | yes      |
      | RARE        | no       |
    And the clock advances to 2026-05-20 09:00

  Scenario: A group is switched off for good, and one of its branches on again
    When the ISO operator opens constraint_activation
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action  |
      | group       | LOCAL       | up        | 2026-05-21 | disable |
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action |
      | branch      | SOUTH       | up        | 2026-06-01 | enable |
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action |
      | branch      | IGNORED     | up        | 2026-06-01 | enable |
    Then the page's deployment_activation is
      | target_kind | target_name | group | in_base | iru | ird |
      | branch      | NORTH       | LOCAL | yes     | no  | yes |
      | branch      | SOUTH       | LOCAL | yes     | yes | yes |
      | branch      | IGNORED     |       | no      | no  | no  |
      | nomogram    | PATH        | BULK  | yes     | yes | yes |
      | contingency | LOSS        |       | yes     | yes | yes |
      | contingency | RARE        |       | no      | no  | no  |
    And the page's deployment_switch_list includes
      | target_name | from_day   | action  | switched_at      |
      | LOCAL       | 2026-05-21 | disable | 2026-05-20 09:00 |
    And monitored_in_deployment includes
      | branch | direction | value |
      | NORTH  | up        | no    |
      | SOUTH  | up        | yes   |
    And BAA entity CISO is refused constraint_activation
    And SC ALDER is refused deployment_activation
    And the public is refused deployment_switch_list

  Scenario Outline: A switch of any kind comes ahead of the case's table
    Given the deployment <kind> switches
      | <key>  | direction | enabled |
      | <name> | down      | yes     |
    When the ISO operator opens constraint_activation
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action  | at               |
      | <kind>      | <name>      | down      | 2026-06-01 | disable | 2026-05-31 09:59 |
    Then <value> includes
      | <of>     | direction | value |
      | <member> | up        | yes   |
      | <member> | down      | no    |

    Examples:
      | kind        | key              | name  | value                   | of          | member |
      | branch      | branch           | NORTH | monitored_in_deployment | branch      | NORTH  |
      | nomogram    | nomogram         | PATH  | nomogram_in_deployment  | nomogram    | PATH   |
      | group       | constraint_group | BULK  | nomogram_in_deployment  | nomogram    | PATH   |
      | contingency | contingency      | LOSS  | enforced_in_deployment  | contingency | LOSS   |

  Scenario: A release ends a switch, and a switch for a later day leaves the trade date as it is
    Given the events
      | at               | event                        | target_kind | target_name | direction | from_day   | action  |
      | 2026-05-20 09:00 | switch_deployment_constraint | branch      | NORTH       | up        | 2026-05-25 | disable |
      |                  | switch_deployment_constraint | branch      | NORTH       | up        | 2026-05-28 | release |
      |                  | switch_deployment_constraint | branch      | NORTH       | down      | 2026-06-02 | disable |
      |                  | switch_deployment_constraint | branch      | SOUTH       | up        | 2026-05-25 | disable |
      |                  | switch_deployment_constraint | branch      | SOUTH       | up        | 2026-06-03 | enable  |
    When the ISO operator opens constraint_activation?group=LOCAL
    Then the page's deployment_activation is
      | target_name | iru | ird | coming_iru | coming_ird |
      | NORTH       | yes | yes | yes        | no         |
      | SOUTH       | no  | yes | yes        | yes        |

  Scenario Outline: A switch is refused if it names nothing, or comes too late
    When the ISO operator opens constraint_activation
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action  | at   |
      | <kind>      | <name>      | up        | 2026-06-01 | disable | <at> |
    Then the page shows "<words>"
    And deployment_switchings is empty

    Examples:
      | kind        | name  | at               | words                                             |
      | branch      | LOCAL |                  | The network has no branch LOCAL                   |
      | group       | NORTH |                  | The network has no group NORTH                    |
      | nomogram    | LOSS  |                  | The network has no nomogram LOSS                  |
      | contingency | PATH  |                  | The network has no contingency PATH               |
      | branch      | NORTH | 2026-05-31 10:00 | The first day that can still change is 2026-06-02 |
