Feature: Statements and the rounding account

  Scenario Outline: The rounding account takes up to half a cent for each line and a cent for each allocation
    Given the charge totals
      | charge          | lines | allocations | amount    |
      | da_energy       | 10    | 0           | -100      |
      | capacity_tier_2 | 6     | 3           | <charged> |
    # 16 * 0.005 + 3 * 0.01 = 0.11
    Then rounding is
      | party    | amount   |
      | ROUNDING | <posted> |
    And books_close finds nothing

    Examples:
      | charged | posted  |
      | 100.11  | -0.1100 |
      | 99.98   | 0.0200  |

  Scenario: Many lines leave a residue even where nothing is allocated
    Given the charge totals
      | charge               | lines | allocations | amount  |
      | da_energy            | 29    | 0           | 100.15  |
      | da_congestion_offset | 1     | 0           | -100.00 |
    # 30 * 0.005 = 0.15
    Then rounding is
      | party    | amount  |
      | ROUNDING | -0.1500 |
    And books_close finds nothing

  Scenario: A larger residue is reported, and nothing is posted
    Given the charge totals
      | charge          | lines | allocations | amount |
      | da_energy       | 10    | 0           | -100   |
      | capacity_tier_2 | 6     | 3           | 99.88  |
    # The books are 0.12 out, and rounding explains 16 * 0.005 + 3 * 0.01 = 0.11.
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
