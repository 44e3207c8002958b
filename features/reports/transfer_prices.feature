Feature: Day-ahead transfers on OASIS

  Background:
    Given a day of 2 hours
    And the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the ifm transfers
      | path | mw  | from_price | to_price | iru | iru_from_price | iru_to_price | ird | ird_from_price | ird_to_price |
      | AB   | 100 | 20         | 30       | 15  | 2              | 5            | -8  | 4              | 3            |

  Scenario: Each product has its transfer and its price at both ends
    Given the ruc transfers
      | path | hour | rc | from_price | to_price |
      | AB   | 1    | 12 | 1          | 6        |
      | AB   | 2    | -7 | -2         | -9       |
    Then the public gets day_ahead_transfer_prices?OPR_HR=1
      | FROM_BAA | TO_BAA | PRODUCT | MW  | FROM_PRC | TO_PRC |
      | A        | B      | EN      | 100 | 20       | 30     |
      | A        | B      | IRU     | 15  | 2        | 5      |
      | A        | B      | IRD     | -8  | 4        | 3      |
      | A        | B      | RCU     | 12  | 1        | 6      |
      | A        | B      | RCD     | 0   | -1       | -6     |
    And the public gets day_ahead_transfer_prices?OPR_HR=2, including
      | PRODUCT | MW | FROM_PRC | TO_PRC |
      | RCU     | 0  | -2       | -9     |
      | RCD     | 7  | 2        | 9      |

  Scenario: What a customer schedules on its own right is not public
    Given the transfer paths
      | path  | from_baa | to_baa | customer |
      | RIGHT | A        | B      | ALDER    |
    And the ifm transfers
      | path  | mw | from_price | to_price | iru | iru_from_price | iru_to_price | ird | ird_from_price | ird_to_price |
      | RIGHT | 40 | 20         | 30       | 0   | 2              | 5            | 0   | 4              | 3            |
    And no ruc transfers
    Then the public gets day_ahead_transfer_prices?OPR_HR=1&PRODUCT=EN
      | PATH | MW  |
      | AB   | 100 |
