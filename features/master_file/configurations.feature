Feature: A multi-stage generator's data must hang together

  Scenario Outline: A plant that could not run as registered stops the case
    Given the resources
      | resource | node | pmin | pmax | initially_online | initial_mw | start_up_limit |
      | PLANT    | BUS  | 50   | 200  | yes              | <mw>       | 100            |
    And the configurations
      | resource | configuration | lower   | upper   | initial  | startable    |
      | PLANT    | ONE           | <lower> | 100     | yes      | <one_starts> |
      | PLANT    | TWO           | 150     | <upper> | <in_two> | yes          |
    And the transitions
      | resource | from_configuration | configuration |
      | PLANT    | ONE                | <to>          |
    When the bids stage runs
    Then it fails with "<words>"

    Examples:
      | mw  | lower | upper | one_starts | in_two | to  | words                                 |
      | 80  | 50    | 201   | yes        | no     | TWO | with TWO inside 50 to 200 MW          |
      | 80  | 60    | 200   | yes        | no     | TWO | lowest configuration must begin there |
      | 120 | 50    | 200   | yes        | no     | TWO | outside the 50 to 100 MW of ONE       |
      |     | 50    | 200   | yes        | yes    | TWO | must have one initial configuration   |
      | 80  | 50    | 200   | no         | no     | TWO | needs a startable and a stoppable     |
      | 80  | 50    | 200   | yes        | no     | ONE | must be two different configurations  |
