Feature: The Generator Resource Data Template

  Background:
    Given unless stated, the resources have
      | baa |
      | A   |
    And the resources
      | resource | sc    | resource_type  | pmin | pmax | meter_minutes |
      | STEAM    | ALDER | generator      | 20   | 200  |               |
      | SUN      | ALDER | solar          | 0    | 50   | 15            |
      | TIED     | ALDER | dynamic_import | 0    | 70   | 60            |
      | BET      | ALDER | virtual_supply | 0    | 10   |               |
      | HYDRO    | BIRCH | generator      | 0    | 90   | 60            |

  @EIM20-BRQ-600
  Scenario: A scheduling coordinator views the meter interval length of its own resources
    When SC ALDER opens generator_template
    Then the page's generator_resource_data is
      | resource | minimum_output | maximum_output | meter_interval_length |
      | STEAM    | 20             | 200            | 5                     |
      | SUN      | 0              | 50             | 15                    |
      | TIED     | 0              | 70             | 60                    |
    And LSE ALDER is refused generator_template

  @EIM20-BRQ-605
  Scenario: It retrieves them from the API
    Then SC BIRCH gets generator_resource_data
      | resource | meter_interval_length |
      | HYDRO    | 60                    |
    And SC BIRCH gets no rows of generator_resource_data?resource=STEAM
    And the public is refused generator_resource_data

  @EIM20-BRQ-600
  Scenario: No other length is accepted
    Given the resources
      | resource | pmax | meter_minutes |
      | ODD      | 10   | 30            |
    When meter_interval_is_known is checked
    Then it fails with "ODD has meter_minutes of 30"
