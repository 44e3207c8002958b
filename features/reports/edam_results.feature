Feature: EDAM's export limits, sufficiency results and transfers

  @EIBPR-BRQ-005
  Scenario: Each BAA's export settings are public, and only the ISO's has a stress status
    Given a day of 2 hours
    And the net export limits
      | baa  | hour | confidence_factor | reliability_margin | limit |
      | CISO | 1    | 1                 | 0                  | 900   |
      | CISO | 2    | 0                 | 200                | 100   |
      | PACE | 1    | 0.5               | 50                 | 300   |
    And the stressed hours
      | baa  | hour | stressed | reason_code | reason_comment           |
      | CISO | 1    | no       |             |                          |
      | CISO | 2    | yes      | FLEX_ALERT  | A Flex Alert was called. |
    # The limit itself would tell of the supply that was offered.
    Then the public gets net_export_parameters with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, BAA_ID, CONFIDENCE_FACTOR, RELIABILITY_MARGIN, STRESSED, REASON_CODE, REASON_COMMENT
    And the public gets net_export_parameters
      | BAA_ID | OPR_HR | CONFIDENCE_FACTOR | RELIABILITY_MARGIN | STRESSED | REASON_CODE | REASON_COMMENT           |
      | CISO   | 1      | 1                 | 0                  | N        |             |                          |
      | CISO   | 2      | 0                 | 200                | Y        | FLEX_ALERT  | A Flex Alert was called. |
      | PACE   | 1      | 0.5               | 50                 |          |             |                          |

  Scenario: Passing or failing is public, and the supply behind it is the BAA's own
    Given the baas
      | baa  | entity_sc |
      | PACE | ALDER     |
    And the rse results
      | baa  | direction | hour | supply | obligation | deficiency | passed |
      | PACE | up        | 1    | 90     | 100        | 10         | no     |
      | CISO | down      | 1    | 20     | 70         | 0          | yes    |
    Then the public gets day_ahead_rse_results
      | BAA_ID | DIRECTION | RESULT | DEFICIENCY_MW |
      | PACE   | up        | FAIL   | 10            |
      | CISO   | down      | PASS   | 0             |
    And SC ALDER gets day_ahead_rse_details
      | baa  | supply | obligation | deficiency | passed |
      | PACE | 90     | 100        | 10         | no     |
    And BAA entity CISO gets day_ahead_rse_details
      | supply |
      | 20     |
    And the public is refused day_ahead_rse_details

  Scenario: Each end of a transfer has its award and its settlement, at its own BAA's price
    Given the baas
      | baa  | entity_sc |
      | PACE | ALDER     |
    And the transfer paths
      | path | from_baa | to_baa |
      | WEST | PACE     | CISO   |
    And the da transfers
      | path | hour | mw  | from_price | to_price | iru | iru_from_price | iru_to_price |
      | WEST | 1    | 100 | 30         | 40       | -20 | 5              | 2            |
    Then SC ALDER gets transfer_resource_awards
      | baa  | tie_direction | transfer_product | mw  | price |
      | PACE | export        | energy           | 100 | 30    |
      | PACE | import        | IRU              | 20  | 5     |
    And SC CISO gets transfer_resource_awards
      | baa  | tie_direction | transfer_product | mw  | price |
      | CISO | import        | energy           | 100 | 40    |
      | CISO | export        | IRU              | 20  | 2     |
    And SC CISO gets transfer_resource_settlement
      | transfer_product | quantity | price | amount | advisory |
      | energy           | 100      | 40    | 4000   | yes      |
      | IRU              | -20      | 2     | -40    | no       |
    And SC BIRCH gets no rows of transfer_resource_awards
