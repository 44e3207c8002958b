Feature: Shadow prices of branches and nomograms on OASIS

  @DAME-BRQ-10180A @DAME-BRQ-10200
  Scenario: Only the limits that bind are published, each with the product that it binds for
    Given the ifm flows
      | scenario | branch | contingency | shadow_price |
      | base     | LINE   | base        | 3            |
      | IRU      | LINE   | LOSS        | 0.5          |
      | IRD      | PATH   | base        | -7           |
      | IRU      | PATH   | base        | 0            |
    And the ruc flows
      | branch | contingency | shadow_price |
      | LINE   | base        | 12           |
      | PATH   | base        | 0            |
    And a correction changes the ifm flows to
      | scenario | shadow_price |
      | IRD      | -6           |
    Then the public gets branch_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | CONSTRAINT_CAUSE | DUE_TO  | FLOW_DIRECTION | PRC | VERSION   |
      | DAM           | LINE        | base             | EN      | forward        | 3   | original  |
      | DAM           | LINE        | LOSS             | IRU     | forward        | 0.5 | original  |
      | DAM           | PATH        | base             | IRD     | reverse        | 7   | original  |
      | DAM           | PATH        | base             | IRD     | reverse        | 6   | corrected |
      | RUC           | LINE        | base             | RCU+RCD | forward        | 12  | original  |

  @DAME-BRQ-10200B @DAME-BRQ-10220
  Scenario: The mitigation passes' shadow prices and competitive paths stay as first published
    Given the ifm mpm paths
      | scenario | branch | contingency | shadow_price | competitive |
      | IRU      | LINE   | LOSS        | 0.5          | no          |
      | IRD      | PATH   | base        | -7           | yes         |
      | base     | LINE   | base        | 3            | yes         |
    And the ruc mpm paths
      | scenario | branch | contingency | shadow_price | competitive |
      | base     | LINE   | base        | 12           | no          |
    And a correction changes the ifm mpm paths to
      | scenario | shadow_price | competitive |
      | IRU      | 30           | yes         |
    Then the public gets mpm_branch_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | CONSTRAINT_CAUSE | DUE_TO  | FLOW_DIRECTION | PRC |
      | DAM           | LINE        | LOSS             | IRU     | forward        | 0.5 |
      | DAM           | PATH        | base             | IRD     | reverse        | 7   |
      | DAM           | LINE        | base             | EN      | forward        | 3   |
      | RUC           | LINE        | base             | RCU+RCD | forward        | 12  |
    And the public gets competitive_branches
      | NOMOGRAM_ID | DUE_TO  | COMPETITIVE |
      | LINE        | IRU     | no          |
      | PATH        | IRD     | yes         |
      | LINE        | EN      | yes         |
      | LINE        | RCU+RCD | no          |
    And the public gets competitive_branches with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, MARKET_RUN_ID, SCENARIO, NOMOGRAM_ID, CONSTRAINT_CAUSE, DUE_TO, COMPETITIVE
