Feature: How each BAA was balanced and tested, on CMRI

  Background:
    Given the baas
      | baa | entity_sc |
      | A   | ALDER     |
      | B   | BIRCH     |
    And the resources
      | resource | baa |
      | CYCLE    | A   |
      | HYDRO    | A   |
      | COAL     | B   |
    And the balancing capacity
      | baa | direction | mw | price |
      | A   | up        | 40 | 80    |
      | A   | down      | 10 | -5    |
      | B   | up        | 50 | 80    |
    And the resource balancing capacity
      | resource | direction | mw |
      | CYCLE    | up        | 30 |
      | HYDRO    | up        | 10 |
      | HYDRO    | down      | 10 |
      | COAL     | up        | 40 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | configuration |
      | RTD       | CYCLE    | 2026-06-01 00:15 | 200 | 2x1           |
    And the rt balances
      | rt_market | baa | interval_start   | binding | net_export | balancing_capacity | infeasibility |
      | RTD       | A   | 2026-06-01 00:15 | yes     | 0          | 20                 | 0             |
      | RTD       | A   | 2026-06-01 00:20 | yes     | 0          | 0                  | 0             |
      | RTD       | A   | 2026-06-01 00:25 | no      | 0          | 40                 | 99            |
      | RTPD      | A   | 2026-06-01 00:15 | yes     | 0          | -10                | -8.84         |
      | RTD       | B   | 2026-06-01 00:15 | yes     | 0          | 50                 | 12.53         |
    And the rt capacity tests
      | test | baa | direction | requirement | capacity | passed |
      | T-75 | A   | up        | 120         | 100      | no     |
      | T-55 | A   | up        | 90          | 100      | yes    |
      | T-40 | A   | up        | 80          | 100      | yes    |
      | T-40 | A   | down      | -30         | 60       | yes    |
      | T-40 | B   | up        | 10          | 20       | yes    |

  @EIM20-BRQ-360 @EIM20-BRQ-370
  Scenario: An entity gets the balancing capacity dispatched from its own resources, and the ISO picks any BAA
    # CYCLE holds 30 of A's 40 MW, and so gives 15 of the 20.
    Then BAA entity A gets abc_dispatch
      | rt_market | resource | hour_ending | entity_sc | configuration | schedule_type | mw |
      | RTD       | CYCLE    | 1           | ALDER     | 2x1           | ABC Up        | 15 |
      | RTD       | HYDRO    | 1           | ALDER     |               | ABC Up        | 5  |
      | RTPD      | HYDRO    | 1           | ALDER     |               | ABC Down      | 10 |
    When the ISO operator opens abc_dispatch?baa=B
    Then the filter baa offers All, A, B
    # B has put 10 of its 50 MW on no resource.
    And the page's abc_dispatch is
      | resource | mw |
      | COAL     | 40 |
      | B        | 10 |

  @EIM20-BRQ-360
  Scenario: Resources that hold more than the BAA offers share its dispatch
    Given the resources
      | resource | baa |
      | PEAKER   | A   |
    And the resource balancing capacity
      | resource | direction | mw |
      | PEAKER   | up        | 60 |
    # 20 MW over 30 + 10 + 60.
    Then BAA entity A gets abc_dispatch?direction=up
      | resource | mw |
      | CYCLE    | 6  |
      | HYDRO    | 2  |
      | PEAKER   | 12 |

  @EIM20-BRQ-385 @EIM20-BRQ-390
  Scenario: An infeasibility is positive upward, and an interval without one has no row
    Then BAA entity A gets baa_infeasibility
      | rt_market | baa | entity_sc | interval_start   | mw    |
      | RTPD      | A   | ALDER     | 2026-06-01 00:15 | -8.84 |
    When the ISO operator opens baa_infeasibility?baa=B
    Then the filter baa offers All, A, B
    And the page's baa_infeasibility is
      | rt_market | mw    |
      | RTD       | 12.53 |

  @EIM20-BRQ-411 @EIM20-BRQ-415
  Scenario: Each capacity test's requirements are published at the time of the test
    Then BAA entity A gets bid_range_capacity_results
      | test | direction | published_at     | requirement | capacity | passed |
      | T-75 | up        | 2026-05-31 22:45 | 120         | 100      | no     |
      | T-55 | up        | 2026-05-31 23:05 | 90          | 100      | yes    |
      | T-40 | up        | 2026-05-31 23:20 | 80          | 100      | yes    |
      | T-40 | down      | 2026-05-31 23:20 | -30         | 60       | yes    |
    And BAA entity A gets bid_range_capacity_results with just the columns trade_date, test, baa, hour, direction, published_at, requirement, capacity, passed

  @EIM20-BRQ-370 @EIM20-BRQ-390
  Scenario: Corrections stand beside the originals
    Given a correction changes the rt balances to
      | baa | balancing_capacity | infeasibility |
      | B   | 45                 | 3             |
    Then BAA entity B gets abc_dispatch?resource=COAL
      | mw | version   |
      | 40 | original  |
      | 36 | corrected |
    And BAA entity B gets baa_infeasibility
      | mw    | version   |
      | 12.53 | original  |
      | 3     | corrected |

  @EIM20-BRQ-360 @EIM20-BRQ-370 @EIM20-BRQ-385 @EIM20-BRQ-390 @EIM20-BRQ-411 @EIM20-BRQ-415
  Scenario Outline: Each is for the BAA's entity alone
    Then BAA entity B gets no rows of <report>?baa=A
    And SC ALDER is refused <report>
    And the public is refused <report>

    Examples:
      | report                     |
      | abc_dispatch               |
      | baa_infeasibility          |
      | bid_range_capacity_results |

  @EIM20-BRQ-360 @EIM20-BRQ-385 @EIM20-BRQ-411
  Scenario: None is served after 39 months
    Given the clock advances to 2029-09-01 08:00
    Then BAA entity A gets no rows of abc_dispatch
    And BAA entity A gets no rows of baa_infeasibility
    And BAA entity A gets no rows of bid_range_capacity_results
