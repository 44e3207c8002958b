Feature: Statements and the rounding account

  Scenario Outline: The rounding account takes a residue of up to a cent for each allocation
    Given the charge totals
      | charge          | lines | allocations | amount    |
      | da_energy       | 9     | 0           | -100      |
      | capacity_tier_2 | 6     | 3           | <charged> |
    Then rounding is
      | party    | amount   |
      | ROUNDING | <posted> |
    And books_close finds nothing

    Examples:
      | charged | posted  |
      | 100.03  | -0.0300 |
      | 99.98   | 0.0200  |

  Scenario: A larger residue is reported, and nothing is posted
    Given the charge totals
      | charge          | lines | allocations | amount |
      | da_energy       | 9     | 0           | -100   |
      | capacity_tier_2 | 6     | 3           | 99.96  |
    Then rounding is empty
    And books_close finds
      | outcome |
      | warning |

  Scenario: A statement keeps advisory amounts apart from those that are due
    Given the statement lines
      | party | charge | line | amount | advisory |
      | NORTH | fee    | 1    | 0.1    | no       |
      | NORTH | fee    | 2    | 0.2    | no       |
      | NORTH | fee    | 3    | 50     | yes      |
    Then statements is
      | party | charge | lines | amount | advisory_amount |
      | NORTH | fee    | 3     | 0.3000 | 50              |
