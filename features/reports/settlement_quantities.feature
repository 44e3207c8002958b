@DAME-BRQ-11420
Feature: RA overlap and forecasted movement on CMRI

  @DAME-BRQ-10780
  Scenario: A resource's SC and each of its LSEs get its overlap, with a lost opportunity cost only for IR
    Given the resources
      | resource | sc    |
      | GAS      | ALDER |
      | HYDRO    | BIRCH |
    And the lse ra showings
      | resource | lse   | generic_mw |
      | GAS      | CEDAR | 30         |
      | GAS      | ELM   | 20         |
      | HYDRO    | ELM   | 40         |
    And the ra overlap
      | resource | product | interval_start   | mw |
      | GAS      | IRU     | 2026-06-01 00:15 | 20 |
      | GAS      | RCU     | 2026-06-01 00:15 | 10 |
      | HYDRO    | IRD     | 2026-06-01 00:30 | 8  |
      | HYDRO    | RCD     | 2026-06-01 00:30 | 6  |
    And the lost opportunity cost
      | resource | product | interval_start   | value |
      | GAS      | IRU     | 2026-06-01 00:15 | 25    |
      | HYDRO    | IRD     | 2026-06-01 00:30 | 4     |
    And a correction changes the ra overlap to
      | resource | product | mw |
      | GAS      | RCU     | 9  |
    Then SC ALDER gets overlapping_ra_capacity
      | product | interval_start   | mw | lost_opportunity_cost | version   |
      | IRU     | 2026-06-01 00:15 | 20 | 25                    | original  |
      | RCU     | 2026-06-01 00:15 | 10 |                       | original  |
      | RCU     | 2026-06-01 00:15 | 9  |                       | corrected |
    And LSE CEDAR gets overlapping_ra_capacity?version=original
      | resource | product |
      | GAS      | IRU     |
      | GAS      | RCU     |
    And LSE ELM gets overlapping_ra_capacity, including
      | resource | product |
      | GAS      | IRU     |
      | HYDRO    | IRD     |
    And FERC gets overlapping_ra_capacity?resource=HYDRO
      | product | mw | lost_opportunity_cost |
      | IRD     | 8  | 4                     |
      | RCD     | 6  |                       |
    And LSE ALDER gets no rows of overlapping_ra_capacity
    And the public is refused overlapping_ra_capacity

  Rule: Movement is published by resource, and virtual movement by SC and node

    Background:
      Given the baas
        | baa  | edam_flag |
        | CISO | no        |
        | PACE | yes       |
        | NEVP | no        |
      And the resources
        | resource | resource_type  | sc    | baa  | node |
        | GAS      | generator      | ALDER | CISO | N1   |
        | COAL     | generator      | ALDER | PACE | N2   |
        | HYDRO    | generator      | BIRCH | NEVP | N3   |
        | SELLS    | virtual_supply | ALDER | CISO | N1   |
        | BUYS     | virtual_demand | ALDER | CISO | N1   |
        | SPREAD   | virtual_supply | ALDER | PACE |      |
        | OTHER    | virtual_supply | BIRCH | CISO | N1   |
        | OUTSIDE  | virtual_supply | BIRCH | NEVP | N3   |
      And the da movement
        | resource | hour | value |
        | GAS      | 1    | 30    |
        | COAL     | 1    | -10   |
        | HYDRO    | 1    | 5     |
        | SELLS    | 1    | 20    |
        | BUYS     | 1    | 8     |
        | SPREAD   | 1    | -4    |
        | OTHER    | 1    | 7     |
        | OUTSIDE  | 1    | 3     |
      And a correction changes the da movement to
        | resource | value |
        | HYDRO    | 6     |
        | OTHER    | 9     |

    @DAME-BRQ-10800
    Scenario: Movement is that of the day-ahead schedule, or in the WEIM alone that of the base schedule
      Then SC ALDER gets schedule_forecasted_movement
        | resource | hour | schedule_type | mw  |
        | GAS      | 1    | day_ahead     | 30  |
        | COAL     | 1    | day_ahead     | -10 |
      And FERC gets schedule_forecasted_movement?schedule_type=base
        | resource | mw | version   |
        | HYDRO    | 5  | original  |
        | HYDRO    | 6  | corrected |
      And the public is refused schedule_forecasted_movement

    @DAME-BRQ-10810
    Scenario: An SC's virtual supply and demand net at a node, apart from any other SC's
      # 20 - 8.
      Then SC ALDER gets virtual_forecasted_movement
        | node | hour | mw |
        | N1   | 1    | 12 |
        | PACE | 1    | -4 |
      And FERC gets virtual_forecasted_movement?sc=BIRCH
        | node | mw | version   |
        | N1   | 7  | original  |
        | N1   | 9  | corrected |
      And the public is refused virtual_forecasted_movement
