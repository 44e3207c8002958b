@RAE-BRQ011
Feature: The worked examples of stacking in RAE's appendix

  Background:
    Given the resources
      | resource | pmax |
      | A        | 150  |
    And unless stated, the outages have
      | resource |
      | A        |
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-06-01 | 55 |

  Scenario: Two planned outages, and then a forced one
    # Appendix 6.2.2.6, first table. It prints no overlap for O3: 50 - 5, 10 - 5 and 30 - 20.
    Given the outages
      | outage | outage_type | start            | end              | curtailment_mw |
      | O1     | PLANNED     | 2021-06-01 00:00 | 2021-06-02 00:00 | 60             |
      | O1     | PLANNED     | 2021-06-02 00:00 | 2021-06-03 00:00 | 120            |
      | O1     | PLANNED     | 2021-06-03 00:00 | 2021-06-04 00:00 | 70             |
      | O1     | PLANNED     | 2021-06-04 00:00 | 2021-06-05 00:00 | 55             |
      | O1     | PLANNED     | 2021-06-05 00:00 | 2021-07-01 00:00 | 60             |
      | O2     | PLANNED     | 2021-06-01 00:00 | 2021-06-02 00:00 | 40             |
      | O2     | PLANNED     | 2021-06-02 00:00 | 2021-06-03 00:00 | 20             |
      | O2     | PLANNED     | 2021-06-03 00:00 | 2021-06-04 00:00 | 50             |
      | O2     | PLANNED     | 2021-06-04 00:00 | 2021-06-05 00:00 | 8              |
      | O2     | PLANNED     | 2021-06-05 00:00 | 2021-07-01 00:00 | 5              |
      | O3     | FORCED      | 2021-06-01 00:00 | 2021-06-02 00:00 | 45             |
      | O3     | FORCED      | 2021-06-02 00:00 | 2021-06-03 00:00 | 5              |
      | O3     | FORCED      | 2021-06-03 00:00 | 2021-06-04 00:00 | 10             |
      | O3     | FORCED      | 2021-06-04 00:00 | 2021-06-05 00:00 | 8              |
      | O3     | FORCED      | 2021-06-05 00:00 | 2021-07-01 00:00 | 5              |
    Then outage_stack includes
      | outage | day        | available_mw | overlap_mw |
      | O1     | 2021-06-01 | 90           | 0          |
      | O1     | 2021-06-02 | 30           | 25         |
      | O1     | 2021-06-03 | 80           | 0          |
      | O1     | 2021-06-04 | 95           | 0          |
      | O1     | 2021-06-05 | 90           | 0          |
      | O1     | 2021-06-30 | 90           | 0          |
      | O2     | 2021-06-01 | 50           | 5          |
      | O2     | 2021-06-02 | 10           | 20         |
      | O2     | 2021-06-03 | 30           | 25         |
      | O2     | 2021-06-04 | 87           | 0          |
      | O2     | 2021-06-05 | 85           | 0          |
      | O2     | 2021-06-30 | 85           | 0          |
      | O3     | 2021-06-01 | 5            | 45         |
      | O3     | 2021-06-02 | 5            | 5          |
      | O3     | 2021-06-03 | 20           | 10         |
      | O3     | 2021-06-04 | 79           | 0          |
      | O3     | 2021-06-05 | 80           | 0          |
      | O3     | 2021-06-30 | 80           | 0          |
    And monthly_outage_obligations is
      | outage | days | peak_mw |
      | O1     | 1    | 25      |
      | O2     | 3    | 25      |

  Scenario: A forced outage between two planned ones pushes the later one down
    # Appendix 6.2.2.6, second table, and 6.2.2.7. The forced outage overlaps RA as printed, but owes nothing.
    Given the outages
      | outage | outage_type | start            | end              | curtailment_mw |
      | O1     | PLANNED     | 2021-06-01 00:00 | 2021-06-02 00:00 | 60             |
      | O1     | PLANNED     | 2021-06-02 00:00 | 2021-06-03 00:00 | 120            |
      | O1     | PLANNED     | 2021-06-03 00:00 | 2021-06-04 00:00 | 70             |
      | O1     | PLANNED     | 2021-06-04 00:00 | 2021-06-05 00:00 | 55             |
      | O1     | PLANNED     | 2021-06-05 00:00 | 2021-07-01 00:00 | 60             |
      | O2     | FORCED      | 2021-06-01 00:00 | 2021-06-02 00:00 | 40             |
      | O2     | FORCED      | 2021-06-02 00:00 | 2021-06-03 00:00 | 20             |
      | O2     | FORCED      | 2021-06-03 00:00 | 2021-06-04 00:00 | 50             |
      | O2     | FORCED      | 2021-06-04 00:00 | 2021-06-05 00:00 | 8              |
      | O2     | FORCED      | 2021-06-05 00:00 | 2021-07-01 00:00 | 5              |
      | O3     | PLANNED     | 2021-06-01 00:00 | 2021-06-02 00:00 | 45             |
      | O3     | PLANNED     | 2021-06-02 00:00 | 2021-06-03 00:00 | 10             |
      | O3     | PLANNED     | 2021-06-03 00:00 | 2021-06-04 00:00 | 10             |
      | O3     | PLANNED     | 2021-06-04 00:00 | 2021-06-05 00:00 | 35             |
      | O3     | PLANNED     | 2021-06-05 00:00 | 2021-06-06 00:00 | 30             |
      | O3     | PLANNED     | 2021-06-06 00:00 | 2021-07-01 00:00 | 45             |
    Then outage_stack includes
      | outage | day        | available_mw | overlap_mw |
      | O1     | 2021-06-01 | 90           | 0          |
      | O1     | 2021-06-02 | 30           | 25         |
      | O1     | 2021-06-03 | 80           | 0          |
      | O1     | 2021-06-04 | 95           | 0          |
      | O1     | 2021-06-05 | 90           | 0          |
      | O1     | 2021-06-30 | 90           | 0          |
      | O2     | 2021-06-01 | 50           | 5          |
      | O2     | 2021-06-02 | 10           | 20         |
      | O2     | 2021-06-03 | 30           | 25         |
      | O2     | 2021-06-04 | 87           | 0          |
      | O2     | 2021-06-05 | 85           | 0          |
      | O2     | 2021-06-30 | 85           | 0          |
      | O3     | 2021-06-01 | 5            | 45         |
      | O3     | 2021-06-02 | 0            | 10         |
      | O3     | 2021-06-03 | 20           | 10         |
      | O3     | 2021-06-04 | 52           | 3          |
      | O3     | 2021-06-05 | 55           | 0          |
      | O3     | 2021-06-06 | 40           | 15         |
      | O3     | 2021-06-30 | 40           | 15         |
    And monthly_outage_obligations is
      | outage | days | peak_mw |
      | O1     | 1    | 25      |
      | O3     | 29   | 45      |
