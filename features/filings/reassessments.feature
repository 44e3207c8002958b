@EIBPR-BRQ-167 @EIBPR-BRQ-270
Feature: Component 1 changes only when a BAA joins or leaves EDAM

  Background:
    Given unless stated, the events have
      | pto   |
      | NORTH |
    And unless stated, the attest have
      | from_day   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | 2027-01-01 | 100         | 20          | 8           | -3      | 125   | 5000       |
    And the events
      | at               | event                | reassessment | cause      | increment | total | effective  |
      | 2026-10-15 09:00 | attest               |              |            |           |       |            |
      | 2027-03-01 09:00 | reassess_component_1 | JOINING      | baa_joins  | 40        | 140   | 2027-05-01 |
      | 2027-09-01 09:00 | reassess_component_1 | LEAVING      | baa_leaves | -10       | 130   | 2028-01-01 |

  Scenario Outline: Each re-assessment holds from its effective date for good
    Given the trade date is <date>
    Then attested_revenue is
      | component_1 | total   |
      | <amount>    | <total> |

    # In 2027 the rest comes to 20 + 8 - 3 = 25. Later only Component 2 is left of it.
    Examples:
      | date       | amount | total |
      | 2027-04-30 | 100    | 125   |
      | 2027-05-01 | 140    | 165   |
      | 2035-06-01 | 130    | 150   |

  Scenario: Each is listed with its effective date
    Then component_1_reassessments is
      | reassessment | total | effective  | state     | since            |
      | JOINING      | 140   | 2027-05-01 | active    | 2027-05-01 00:00 |
      | LEAVING      | 130   | 2028-01-01 | announced | 2027-09-01 09:00 |

  Scenario: The ISO BAA's amount is the sum of its PTOs'
    Given the trade date is 2027-10-01
    And the events
      | at               | event  | pto   |
      | 2027-09-15 09:00 | attest | SOUTH |
    # 140 + 100.
    Then iso_component_1 is 240

  Scenario: A re-assessment looks ahead, follows a first attestation and adds up
    Given the events
      | at               | event                | pto   | reassessment | cause     | increment | total | effective  |
      | 2027-10-01 09:00 | reassess_component_1 | NORTH | TODAY        | baa_joins | 5         | 145   | 2027-10-01 |
      |                  | reassess_component_1 | SOUTH | UNATTESTED   | baa_joins | 5         | 5     | 2028-01-01 |
      |                  | reassess_component_1 | NORTH | MISCOUNTED   | baa_joins | 5         | 145   | 2028-01-01 |
    Then reassessment_is_prospective finds
      | reassessment |
      | TODAY        |
      | UNATTESTED   |
    And reassessment_adds_up finds
      | reassessment | message                      |
      | MISCOUNTED   | Component 1 of NORTH is $130 |

  Scenario: Amounts in dollars and cents add up when the last BAA leaves
    Given the trade date is 2028-06-01
    And the events
      | at               | event                | reassessment | cause      | increment    | total       | effective  |
      | 2027-10-01 09:00 | reassess_component_1 | FIRST        | baa_joins  | 12345678.91  | 12345808.91 | 2028-02-01 |
      |                  | reassess_component_1 | SECOND       | baa_joins  | 2345678.12   | 14691487.03 | 2028-03-01 |
      |                  | reassess_component_1 | LAST         | baa_leaves | -14691487.03 | 0           | 2028-04-01 |
    And the events
      | at               | event  | from_day   | component_1 | total |
      | 2028-10-01 09:00 | attest | 2029-01-01 | 0           | 25    |
    Then the findings are empty
    And attested_revenue is
      | component_1 |
      | 0           |

  Scenario: A later year's attestation cannot change Components 1 and 2 by itself
    Given the trade date is 2028-01-01
    And the events
      | at               | event  | from_day   | component_1 | component_2 | total |
      | 2027-10-15 09:00 | attest | 2028-01-01 | 140         | 20          | 165   |
      |                  | attest | 2028-01-01 | 130         | 25          | 160   |
      |                  | attest | 2028-01-01 | 130         | 20          | 155   |
    Then attested_components_stay_fixed finds
      | message               |
      | stand at $130 and $20 |
      | stand at $130 and $20 |
    And attested_revenue is
      | component_1 | component_2 | total |
      | 130         | 20          | 155   |

  Scenario: A posted total takes in a change that is announced later and takes effect sooner
    Given the events
      | at               | event                | reassessment | cause     | increment | total | effective  |
      | 2027-10-01 09:00 | reassess_component_1 | SOONER       | baa_joins | 7         | 147   | 2027-11-01 |
    # From 2028: 100 + 40 + 7 - 10.
    Then the public gets component_1_updates
      | reassessment | total | iso_baa_total |
      | JOINING      | 140   | 140           |
      | SOONER       | 147   | 147           |
      | LEAVING      | 137   | 137           |
