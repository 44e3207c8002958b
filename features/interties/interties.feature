Feature: Interties and wheels in the Master File

  Background:
    Given the interties
      | tie   | scheduling_point |
      | NORTH | HUB              |

  @DAME-BRQ-04395 @DAME-BRQ-04405 @DAME-BRQ-05130
  Scenario: Unless the switch is changed, each product counts against the limit that the requirements name
    Then loaded_direction is
      | bid_direction | direction | value  |
      | import        | up        | import |
      | import        | down      | export |
      | export        | up        | export |
      | export        | down      | import |

  Scenario Outline: A tie carries only imports and exports at its scheduling point
    Given the resources
      | resource | resource_type | node   | baa | tie   |
      | STRAY    | <type>        | <node> | A   | NORTH |
    When tie_carries_imports_and_exports is checked
    Then it fails with "must be an import or an export at the node HUB"

    Examples:
      | type          | node |
      | generator     | HUB  |
      | import_hourly | CITY |
      | import_hourly |      |

  Scenario: A limit that covers no tie is refused
    Given the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ITC       | import        | 100 |
    When scheduling_limit_covers_a_tie is checked
    Then it fails with "limited_ties gives it no tie"

  Scenario: A wheel with its legs the wrong way round is refused
    Given the resources
      | resource | resource_type |
      | IN       | import_hourly |
      | OUT      | export_hourly |
    And the wheels
      | wheel   | import_leg | export_leg |
      | THROUGH | OUT        | IN         |
    When wheel_has_an_import_and_an_export is checked
    Then it fails with "needs an import as its import_leg"
