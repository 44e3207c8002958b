@EIBPR-BRQ-180 @EIBPR-BRQ-270
Feature: Component 2 grows with an upgrade or an expiring contract that FERC approves

  Background:
    Given unless stated, the events have
      | pto   |
      | NORTH |
    And unless stated, the attest have
      | from_day   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | 2027-01-01 | 100         | 20          | 8           | -3      | 125   | 5000       |
    And unless stated, the attest_component_2 have
      | interties | ratio | increment | total | effective  |
      | MALIN     | 0.05  | 10        | 30    | 2027-07-01 |
    And the events
      | at               | event                    | docket | cause           | added_mw | approved |
      | 2026-10-15 09:00 | attest                   |        |                 |          |          |
      | 2027-02-01 09:00 | file_component_2         | ER27-1 | upgrade         | 300      |          |
      |                  | file_component_2         | ER27-2 | contract_expiry | 100      |          |
      |                  | file_component_2         | ER27-3 | upgrade         | 50       |          |
      | 2027-04-01 09:00 | ferc_decides_component_2 | ER27-1 |                 |          | yes      |
      |                  | ferc_decides_component_2 | ER27-2 |                 |          | yes      |

  Scenario Outline: Each attested filing adds to Component 2 from its date
    Given the trade date is <date>
    And the events
      | at               | event              | docket | upgrade_trr | increment | total | effective  |
      | 2027-05-01 09:00 | attest_component_2 | ER27-1 | 200         | 10        | 30    | 2027-07-01 |
    And the events
      | at               | event              | docket | contract_amount | increment | total | effective  |
      | 2027-05-02 09:00 | attest_component_2 | ER27-2 | 80              | 4         | 34    | 2027-09-01 |
    Then attested_revenue is
      | component_2 |
      | <amount>    |
    And component_2_filings includes
      | docket | filed_on   | interties | ratio | upgrade_trr | contract_amount |
      | ER27-1 | 2027-02-01 | MALIN     | 0.05  | 200         |                 |
      | ER27-2 | 2027-02-01 | MALIN     | 0.05  |             | 80              |

    Examples:
      | date       | amount |
      | 2027-06-30 | 20     |
      | 2027-07-01 | 30     |
      | 2027-09-01 | 34     |

  Scenario: A filing must add capability that Component 1 does not count
    Given the events
      | at               | event            | docket | cause           | added_mw | in_component_1 |
      | 2027-05-01 09:00 | file_component_2 | ER27-4 | upgrade         | 0        | no             |
      |                  | file_component_2 | ER27-5 | contract_expiry | 100      | yes            |
    Then new_transmission_adds_capability finds
      | docket |
      | ER27-4 |
      | ER27-5 |

  Scenario: Nothing is attested before FERC's approval, or after its denial
    Given the events
      | at               | event                    | docket | upgrade_trr | approved |
      | 2027-05-01 09:00 | attest_component_2       | ER27-9 | 200         |          |
      |                  | attest_component_2       | ER27-3 | 200         |          |
      | 2027-05-02 09:00 | ferc_decides_component_2 | ER27-3 |             | no       |
      | 2027-05-03 09:00 | attest_component_2       | ER27-3 | 200         |          |
    Then the findings are
      | message                       |
      | component_2_filings is none   |
      | component_2_filings is filed  |
      | component_2_filings is denied |

  Scenario: An attestation is full, looks ahead and adds up
    Given the events
      | at               | event              | docket | upgrade_trr | contract_amount | total | effective  |
      | 2027-05-01 09:00 | attest_component_2 | ER27-1 |             | 80              |       |            |
      |                  | attest_component_2 | ER27-2 | 200         |                 |       |            |
      |                  | attest_component_2 | ER27-1 | 200         |                 |       | 2027-05-01 |
      |                  | attest_component_2 | ER27-1 | 200         |                 | 10    |            |
    Then the findings are
      | rule                            | message                     |
      | component_2_attestation_is_full | ER27-1                      |
      | component_2_attestation_is_full | ER27-2                      |
      | component_2_is_prospective      | must be after today         |
      | component_2_adds_up             | Component 2 of NORTH is $20 |

  Scenario: A PTO that has never attested a year has nothing to add to
    Given the events
      | at               | event                    | pto   | docket | cause   | added_mw | approved | upgrade_trr |
      | 2027-05-01 09:00 | file_component_2         | SOUTH | ER27-6 | upgrade | 50       |          |             |
      |                  | ferc_decides_component_2 | SOUTH | ER27-6 |         |          | yes      |             |
      |                  | attest_component_2       | SOUTH | ER27-6 |         |          |          | 200         |
    Then component_2_is_prospective finds
      | pto   |
      | SOUTH |

  Scenario: The next year's attestation carries the new amount
    Given the events
      | at               | event              | docket | upgrade_trr | from_day   | component_2 | total |
      | 2027-05-01 09:00 | attest_component_2 | ER27-1 | 200         |            |             | 30    |
      | 2027-10-15 09:00 | attest             |        |             | 2028-01-01 | 30          | 135   |
    Then the findings are empty
