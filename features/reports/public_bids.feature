Feature: Public bids on OASIS

  Background:
    Given the resources
      | resource | resource_type  | sc    |
      | GAS      | generator      | ALDER |
      | TIE      | import_15min   | BIRCH |
      | TOWN     | load           | BIRCH |
      | PAPER    | virtual_supply | CEDAR |
      | BUYER    | virtual_demand | CEDAR |

  @DAME-BRQ-10140
  Scenario: Clean IR and RC bids are published and corrected without their names or origin
    Given the clean capacity bids
      | resource | product | mw | price |
      | GAS      | IRU     | 10 | 1     |
      | GAS      | IRD     | 20 | 2     |
      | GAS      | RCU     | 30 | 3     |
      | TIE      | RCD     | 40 | 4     |
      | GAS      | SR      | 50 | 5     |
    And a correction changes the clean capacity bids to
      | resource | product | price |
      | GAS      | IRU     | 6     |
    Then the public gets public_capacity_bids
      | RESOURCE_TYPE | MARKETPRODUCTTYPE | SCH_BID_XAXISDATA | SCH_BID_Y1AXISDATA | VERSION   |
      | GENERATOR     | IRU               | 10                | 1                  | original  |
      | GENERATOR     | IRU               | 10                | 6                  | corrected |
      | GENERATOR     | IRD               | 20                | 2                  | original  |
      | GENERATOR     | RCU               | 30                | 3                  | original  |
      | INTERTIE      | RCD               | 40                | 4                  | original  |
    And the public gets public_capacity_bids with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, RESOURCEBID_SEQ, MARKETPRODUCTTYPE, SCHEDULINGCOORDINATOR_SEQ, RESOURCE_TYPE, SCH_BID_XAXISDATA, SCH_BID_Y1AXISDATA, VERSION
    When the public opens public_capacity_bids
    Then the page shows "INTERTIE"
    And the page does not show "GAS"
    And the page does not show "ALDER"

  Scenario: Energy bids are published in the same way, but only after 90 days
    Given the clean energy bids
      | resource | segment | from_mw | to_mw | price |
      | GAS      | 1       | 10      | 50    | 30    |
      | TOWN     | 1       | 0       | 80    | 90    |
      | PAPER    | 1       | 0       | 5     | 40    |
      | BUYER    | 1       | 0       | 6     | 20    |
    And the clock advances to 2026-08-30 08:00
    Then the public gets public_energy_bids
      | RESOURCE_TYPE  | SCH_BID_XAXISDATA | TO_MW | SCH_BID_Y1AXISDATA |
      | GENERATOR      | 10                | 50    | 30                 |
      | LOAD           | 0                 | 80    | 90                 |
      | VIRTUAL_SUPPLY | 0                 | 5     | 40                 |
      | VIRTUAL_DEMAND | 0                 | 6     | 20                 |
    When the public opens public_energy_bids
    Then the page does not show "TOWN"
    And the page does not show "BIRCH"

  Scenario: Until then only the ISO has them
    Given the clean energy bids
      | resource | segment | from_mw | to_mw | price |
      | GAS      | 1       | 10      | 50    | 30    |
    And the clock advances to 2026-08-29 08:00
    Then the public gets no rows of public_energy_bids
    And SC BIRCH gets no rows of public_energy_bids
    And the ISO operator gets public_energy_bids
      | TO_MW |
      | 50    |
