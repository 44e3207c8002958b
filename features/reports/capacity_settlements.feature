@DAME-BRQ-10400
Feature: IR and RC payments and no-pay on OASIS

  Background:
    Given the trade date is 2026-06-10
    And a day of 2 hours
    And the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone |
      | N1   | A   | Z    |
    And the resources
      | resource | sc    | baa | node |
      | GAS      | ALDER | A   | N1   |
      | HYDRO    | BIRCH | A   | N1   |
      | SPREAD   | BIRCH | A   |      |
    And the da awards
      | resource | product | mw | price |
      | GAS      | RCU     | 10 | 3     |
      | HYDRO    | RCU     | 20 | 2     |
      | GAS      | IRU     | 10 | 5     |
      | GAS      | SR      | 10 | 9     |
      | HYDRO    | RCD     | 5  | 1     |
      | SPREAD   | IRD     | 4  | 2     |
    And the no pay
      | resource | product | hour | amount |
      | GAS      | RCU     | 1    | 12     |
      | GAS      | IRU     | 2    | 7      |
      | HYDRO    | RCD     | 1    | 3      |
      | SPREAD   | IRD     | 1    | 2      |
    And a correction changes the no pay to
      | resource | product | amount |
      | GAS      | RCU     | 9      |

  Scenario: A zone has the day's amounts of its resources
    # RCU: 2 hours of 10 * 3 + 20 * 2.
    Then the public gets zonal_capacity_settlements
      | OPR_DT     | ZONE | PRODUCT | PAYMENT_CODE | PAYMENT | NO_PAY_CODE | NO_PAY | VERSION   |
      | 2026-06-10 | Z    | RCU     | 6800         | -140    | 6824        | 12     | original  |
      | 2026-06-10 | Z    | RCU     | 6800         | -140    | 6824        | 9      | corrected |
      | 2026-06-10 | Z    | IRU     |              | -100    |             | 7      | original  |
      | 2026-06-10 | Z    | RCD     |              | -10     |             | 3      | original  |
      | 2026-06-10 | A    | IRD     |              | -16     |             | 2      | original  |

  Scenario: A resource has the month's amounts so far, without its name
    Given the earlier capacity settlements
      | resource | product | day        | payment | no_pay_charge |
      | GAS      | RCU     | 2026-05-31 | -9000   | 900           |
      | GAS      | RCU     | 2026-06-01 | -500    | 30            |
      | GAS      | RCU     | 2026-06-09 | -200    | 0             |
      | GAS      | RCU     | 2026-06-10 | -7000   | 700           |
      | GAS      | SR      | 2026-06-09 | -80     | 0             |
      | RETIRED  | IRU     | 2026-06-02 | -45     | 5             |
    # GAS's RCU: 500 + 200 + 60 paid, and 30 + 12 charged back.
    Then the public gets monthly_capacity_settlements
      | MONTH      | PRODUCT | PAYMENT_CODE | PAYMENT | NO_PAY_CODE | NO_PAY | VERSION   |
      | 2026-06-01 | RCU     | 6800         | -760    | 6824        | 42     | original  |
      | 2026-06-01 | RCU     | 6800         | -760    | 6824        | 39     | corrected |
      | 2026-06-01 | RCU     | 6800         | -80     | 6824        | 0      | original  |
      | 2026-06-01 | IRU     |              | -100    |             | 7      | original  |
      | 2026-06-01 | IRU     |              | -45     |             | 5      | original  |
      | 2026-06-01 | RCD     |              | -10     |             | 3      | original  |
      | 2026-06-01 | IRD     |              | -16     |             | 2      | original  |
    When the public opens monthly_capacity_settlements
    Then the page does not show "HYDRO"
    And the page does not show "BIRCH"
