@EIBPR-BRQ-010
Feature: Whose transfer resources they are

  Scenario: A transfer resource is its customer's, or else CISO's or the BAA entity's, in both directions
    Given the baas
      | baa  | entity_sc   |
      | CISO | ISO_ENTITY  |
      | PACE | PACE_ENTITY |
    And the transfer paths
      | path  | from_baa | to_baa | customer | released |
      | OPEN  | PACE     | CISO   |          | yes      |
      | RIGHT | PACE     | CISO   | TRADER   | yes      |
      | KEPT  | CISO     | PACE   |          | no       |
    Then transfer_resources is
      | path  | baa  | tie_direction | sc          |
      | OPEN  | CISO | import        | CISO        |
      | OPEN  | CISO | export        | CISO        |
      | OPEN  | PACE | import        | PACE_ENTITY |
      | OPEN  | PACE | export        | PACE_ENTITY |
      | RIGHT | CISO | import        | TRADER      |
      | RIGHT | CISO | export        | TRADER      |
      | RIGHT | PACE | import        | TRADER      |
      | RIGHT | PACE | export        | TRADER      |
      | KEPT  | CISO | import        | ISO_ENTITY  |
      | KEPT  | CISO | export        | ISO_ENTITY  |
      | KEPT  | PACE | import        | PACE_ENTITY |
      | KEPT  | PACE | export        | PACE_ENTITY |
