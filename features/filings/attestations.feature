Feature: A PTO attests its EDAM recoverable revenue

  Background:
    Given unless stated, the events have
      | pto   |
      | NORTH |
    And unless stated, the attest have
      | from_day   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | 2027-01-01 | 100         | 20          | 8           | -3      | 125   | 5000       |

  @EIBPR-BRQ-216 @EIBPR-BRQ-270
  Scenario: An October attestation takes effect on 1 January
    Given the trade date is 2027-01-01
    And the events
      | at               | event  |
      | 2026-10-31 23:59 | attest |
    And the clock advances to 2027-02-01 00:00
    Then the findings are empty
    And pto_attestations is
      | state  | since            |
      | active | 2027-01-01 00:00 |
    # 100 + 20 + 8 - 3 = 125.
    And attested_revenue is
      | pto   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | NORTH | 100         | 20          | 8           | -3      | 125   | 5000       |

  @EIBPR-BRQ-216
  Scenario: The total must be the sum of its parts
    Given the events
      | at               | event  | total |
      | 2026-10-15 09:00 | attest | 128   |
    Then attestation_adds_up finds
      | pto   | message                |
      | NORTH | its parts come to $125 |
    And pto_attestations is empty

  @EIBPR-BRQ-216
  Scenario: A surplus may cancel the components to the cent
    Given the events
      | at               | event  | component_1 | component_2 | component_3 | true_up      | total |
      | 2026-10-15 09:00 | attest | 12345678.91 | 2345678.12  | 0           | -14691357.03 | 0     |
    Then attestation_adds_up finds nothing

  @EIBPR-BRQ-216 @EIBPR-BRQ-270
  Scenario: An attestation can be corrected until it takes effect, and is flagged after October
    Given the events
      | at               | event  | component_1 | total |
      | 2026-10-15 09:00 | attest | 100         | 125   |
      | 2026-11-01 00:00 | attest | 110         | 135   |
      | 2027-01-01 00:00 | attest | 120         | 145   |
    Then the findings are
      | outcome  | message                    |
      | warning  | due by 2026-10-31          |
      | rejected | pto_attestations is active |
    And pto_attestations is
      | state  | component_1 | effective  |
      | active | 110         | 2027-01-01 |

  @EIBPR-BRQ-270
  Scenario: One that comes after 1 January does not reach back
    Given the trade date is 2027-01-20
    And the events
      | at               | event  |
      | 2027-01-20 09:00 | attest |
    Then pto_attestations is
      | effective  |
      | 2027-01-21 |
    And attested_revenue is empty

  @EIBPR-BRQ-270
  Scenario: A year begins on 1 January or at go-live
    Given the events
      | at               | event  | from_day   |
      | 2026-02-01 09:00 | attest | 2026-05-01 |
      |                  | attest | 2026-12-31 |
      |                  | attest | 2027-01-02 |
    Then attested_year_begins_in_january finds
      | from_day   |
      | 2026-12-31 |
      | 2027-01-02 |

  @EIBPR-BRQ-216 @EIBPR-BRQ-270
  Scenario Outline: Each year has its own Component 3, true-up and load, and only the fixed components outlast it
    Given the trade date is <date>
    And the events
      | at               | event  | from_day   | component_3 | true_up | total | gross_load |
      | 2026-10-15 09:00 | attest | 2027-01-01 | 8           | -3      | 125   | 5000       |
      | 2027-10-15 09:00 | attest | 2028-01-01 | 10          | 4       | 134   | 5200       |
    Then attested_revenue is
      | total   | gross_load |
      | <total> | <load>     |

    Examples:
      | date       | total | load |
      | 2027-12-31 | 125   | 5000 |
      | 2028-01-01 | 134   | 5200 |
      | 2029-01-01 | 120   | 5200 |

  @EIBPR-BRQ-217
  Scenario: A PTO has the projections reviewed before it attests, and not afterwards
    Given the events
      | at               | event            | from_day   | concern         |
      | 2026-09-01 09:00 | send_projections | 2027-01-01 |                 |
      | 2026-09-02 09:00 | send_projections | 2027-01-01 |                 |
      | 2026-09-10 09:00 | request_review   | 2027-01-01 | intertie shares |
      | 2026-09-15 09:00 | attest           | 2027-01-01 |                 |
      | 2026-09-20 09:00 | resolve_review   | 2027-01-01 |                 |
      | 2026-10-01 09:00 | attest           | 2027-01-01 |                 |
      | 2026-10-05 09:00 | request_review   | 2027-01-01 | export volumes  |
    Then the findings are
      | message                                                 |
      | attest is refused: pto_attestations is in_review        |
      | request_review is refused: pto_attestations is attested |
    And pto_attestations is
      | state    | since            | concern         |
      | attested | 2026-10-01 09:00 | intertie shares |

  @EIBPR-BRQ-217
  Scenario: During a review the ISO may revise its projections, and the PTO may raise another concern
    Given unless stated, the events have
      | pto   | from_day   |
      | NORTH | 2027-01-01 |
    And the events
      | at               | event            | concern    |
      | 2026-09-01 09:00 | send_projections |            |
      | 2026-09-08 09:00 | request_review   | Wheeling   |
      | 2026-09-15 09:00 | send_projections |            |
      | 2026-09-22 09:00 | request_review   | Gross load |
    Then the findings are empty
    And pto_attestations is
      | state     | concern    |
      | in_review | Gross load |
