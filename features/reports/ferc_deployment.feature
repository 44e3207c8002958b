@DAME-BRQ-11420
Feature: The settings of the deployment scenarios, for FERC

  Scenario: FERC gets the day's deployment factors, and each constraint's flags for IRU and for IRD
    Given deployment_factor[up] is 0.5
    And the branches
      | branch | monitored |
      | LINE   | yes       |
      | SPUR   | no        |
    And the deployment branch switches
      | branch | direction | enabled |
      | LINE   | up        | no      |
    And the deployment nomogram switches
      | nomogram | direction | enabled |
      | PATH     | down      | no      |
    And the deployment contingency switches
      | contingency | direction | enabled |
      | LOSE_LINE   | up        | no      |
    Then FERC gets ferc_deployment_factors
      | product | factor |
      | IRU     | 0.5    |
      | IRD     | 1      |
    And FERC gets ferc_constraint_activation
      | constraint_type | constraint_name | iru_active | ird_active |
      | branch          | LINE            | no         | yes        |
      | nomogram        | PATH            | yes        | no         |
      | contingency     | LOSE_LINE       | no         | yes        |
    And FERC gets ferc_deployment_factors with just the columns trade_date, product, factor
    And the public is refused ferc_deployment_factors
    And the public is refused ferc_constraint_activation
