Feature: Affidavits and re-assessments on the ISO's website

  Background:
    Given the transmission owners
      | pto   | trr  |
      | NORTH | 1000 |
    And unless stated, the attest have
      | from_day   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | 2027-01-01 | 100         | 20          | 8           | -3      | 125   | 5000       |
    And the events
      | at               | event  | pto   |
      | 2026-10-15 09:00 | attest | NORTH |

  @EIBPR-BRQ-218B
  Scenario: Nothing is posted while a listed PTO has yet to attest
    Given the transmission owners
      | pto   | trr |
      | SOUTH | 500 |
    Then the public gets no rows of pto_affidavits

  @EIBPR-BRQ-218B
  Scenario: Nor while one that was sent projections has
    Given the events
      | at               | event            | pto   | from_day   |
      | 2026-10-16 09:00 | send_projections | SOUTH | 2027-01-01 |
    Then the public gets no rows of pto_affidavits

  @EIBPR-BRQ-218B
  Scenario: The last attestation posts them all, in the site's Settlements section
    Given the events
      | at               | event  | pto   | component_1 | total |
      | 2027-01-09 09:00 | attest | SOUTH | 60          | 85    |
    When the public opens pto_affidavits
    # SOUTH is late, so its amounts hold from the day after it attests.
    Then the page's pto_affidavits is
      | pto   | effective_from | effective_to | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | NORTH | 2027-01-01     | 2027-12-31   | 100         | 20          | 8           | -3      | 125   | 5000       |
      | SOUTH | 2027-01-10     | 2027-12-31   | 60          | 20          | 8           | -3      | 85    | 5000       |
    And the page's pto_affidavits includes
      | pto   | iso_baa_total |
      | NORTH | 210           |
    And the page shows "Website: Settlements"

  @EIBPR-BRQ-167
  Scenario: Each re-assessment is posted ahead of its effective date, with the ISO BAA's total from then
    Given the events
      | at               | event                | pto   | reassessment | cause      | increment | total | effective  |
      | 2026-10-16 09:00 | attest               | SOUTH |              |            |           |       |            |
      | 2027-03-01 09:00 | reassess_component_1 | NORTH | JOINING      | baa_joins  | 40        | 140   | 2027-05-01 |
      |                  | reassess_component_1 | SOUTH | JOINING      | baa_joins  | 5         | 105   | 2027-05-01 |
      | 2027-09-01 09:00 | reassess_component_1 | NORTH | LEAVING      | baa_leaves | -10       | 130   | 2028-01-01 |
    When the public opens component_1_updates
    # 140 + 105, and then 130 + 105.
    Then the page's component_1_updates is
      | pto   | cause      | effective  | increment | total | iso_baa_total |
      | NORTH | baa_joins  | 2027-05-01 | 40        | 140   | 245           |
      | SOUTH | baa_joins  | 2027-05-01 | 5         | 105   | 245           |
      | NORTH | baa_leaves | 2028-01-01 | -10       | 130   | 235           |
