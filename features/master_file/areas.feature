Feature: BAAs and their surplus zones

  @DAME-BRQ-01200
  Scenario: A BAA is in EDAM once it is flagged and its activation date has come
    Given the trade date is 2026-10-01
    And the baas
      | baa      | edam_flag | edam_activation |
      | FOUNDER  | yes       |                 |
      | EARLIER  | yes       | 2026-09-30      |
      | TODAY    | yes       | 2026-10-01      |
      | TOMORROW | yes       | 2026-10-02      |
      | OUTSIDE  | no        | 2026-05-01      |
    Then in_edam is
      | baa      | value |
      | FOUNDER  | yes   |
      | EARLIER  | yes   |
      | TODAY    | yes   |
      | TOMORROW | no    |
      | OUTSIDE  | no    |

  @DAME-BRQ-01200
  Scenario: No imbalance reserve is bought for a BAA outside EDAM
    Given the baas
      | baa     | edam_flag |
      | INSIDE  | yes       |
      | OUTSIDE | no        |
    And the ir requirements
      | baa     | direction | mw  |
      | INSIDE  | up        | 100 |
      | OUTSIDE | up        | 50  |
    Then ir_is_bought_for_edam finds
      | baa     | message     |
      | OUTSIDE | not in EDAM |
    And ir_requirement is
      | baa    | value |
      | INSIDE | 100   |

  @DAME-BRQ-01160
  Rule: Surplus zones divide a BAA

    Background:
      Given the zones
        | zone  | baa | zone_apnode |
        | NORTH | A   | NORTH_APND  |
        | SOUTH | A   |             |

    Scenario: Each zone has an aggregated pricing node, by default of its own name
      Then the zones are
        | zone  | zone_apnode |
        | NORTH | NORTH_APND  |
        | SOUTH | SOUTH       |

    Scenario: Zones that hold all the load hold all of the requirement
      Given the nodes
        | node     | baa | zone  | typical_load |
        | CITY     | A   | NORTH | 75           |
        | TOWN     | A   | SOUTH | 25           |
        | JUNCTION | A   |       | 0            |
      And the ir requirements
        | baa | direction | mw  |
        | A   | up        | 100 |
      Then zone_lies_in_one_baa finds nothing
      And requirement_lies_in_zones finds nothing

    Scenario: A load node outside every zone stops the case
      Given the nodes
        | node | baa | zone  | typical_load |
        | CITY | A   | NORTH | 75           |
        | TOWN | A   |       | 25           |
      And the ir requirements
        | baa | direction | mw  |
        | A   | up        | 100 |
      When requirement_lies_in_zones is checked
      Then it fails with "surplus zone"

    Scenario: A node in another BAA's zone stops the case
      Given the nodes
        | node   | baa | zone  |
        | ABROAD | B   | NORTH |
      When zone_lies_in_one_baa is checked
      Then it fails with "Node ABROAD is in B, but its zone NORTH is part of A"
