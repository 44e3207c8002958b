Feature: Day-ahead schedules and awards on CMRI

  Background:
    Given the resources
      | resource | sc    | baa  |
      | GAS      | ALDER | CISO |
      | EXPORT   | BIRCH | PACE |
    And the ifm awards
      | resource | product | hour | mw | price |
      | GAS      | IRU     | 1    | 20 | 4     |
      | GAS      | IRD     | 1    | 0  | 3     |
      | GAS      | SR      | 1    | 5  | 7     |
    And the ruc awards
      | resource | product | hour | mw | price |
      | GAS      | RCD     | 1    | 12 | 2     |
      | EXPORT   | RCU     | 1    | 10 | 6     |

  @DAME-BRQ-10720 @DAME-BRQ-11420
  Scenario: Cleared MW are the award and any proxy award, which may come together or alone
    Given a day of 2 hours
    And the ruc proxy awards
      | resource | hour | mw |
      | EXPORT   | 1    | 30 |
      | EXPORT   | 2    | 8  |
    And a correction changes the ifm awards to
      | resource | product | mw |
      | GAS      | IRU     | 18 |
    Then SC ALDER gets capacity_resource_awards
      | product | award_mw | proxy_mw | cleared_mw | version   |
      | IRU     | 20       | 0        | 20         | original  |
      | IRU     | 18       | 0        | 18         | corrected |
      | IRD     | 0        | 0        | 0          | original  |
      | RCD     | 12       | 0        | 12         | original  |
    And FERC gets capacity_resource_awards?resource=EXPORT
      | product | hour | award_mw | proxy_mw | cleared_mw |
      | RCU     | 1    | 10       | 30       | 40         |
      | RCU     | 2    | 0        | 8        | 8          |
    # There is no RUC award apart from RCU, and no self-schedule.
    And SC BIRCH gets capacity_resource_awards with just the columns trade_date, resource, product, hour, award_mw, proxy_mw, cleared_mw, version
    And the public is refused capacity_resource_awards

  @DAME-BRQ-10730
  Scenario: REN is the schedule after RUC, and is served for as long as reports are kept
    Given the ruc schedules
      | resource | hour | ifm_mw | mw |
      | GAS      | 1    | 100    | 88 |
      | EXPORT   | 1    | 50     | 40 |
    And report_retention is 7
    And a run of 2026-05-24 is served too, with the ruc schedules
      | resource | hour | mw |
      | GAS      | 1    | 70 |
    Then SC ALDER gets forecasted_generation
      | resource | hour | ren_mw |
      | GAS      | 1    | 88     |
    And BAA entity PACE gets forecasted_generation
      | resource | ren_mw |
      | EXPORT   | 40     |
    And SC ALDER gets no rows of forecasted_generation?run=2026-05-24
    And SC ALDER gets forecasted_generation with just the columns trade_date, resource, hour, ren_mw
    And the public is refused forecasted_generation

  Scenario: An SC gets its own energy schedules and ancillary service awards
    Given the ifm schedules
      | resource | hour | resource_type | online | configuration | mw  | lmp |
      | GAS      | 1    | generator     | yes    | TWO_ON_ONE    | 100 | 42  |
      | EXPORT   | 1    | export_15min  | yes    |               | 50  | 40  |
    Then SC ALDER gets day_ahead_energy_schedules
      | resource | resource_type | online | configuration | mw  | lmp |
      | GAS      | generator     | yes    | TWO_ON_ONE    | 100 | 42  |
    And SC ALDER gets day_ahead_service_awards
      | product | mw | price |
      | SR      | 5  | 7     |
    And SC BIRCH gets no rows of day_ahead_service_awards

  Scenario: An LSE gets the IR and RC awards of the resources that it has shown
    Given the lse ra showings
      | resource | lse   | generic_mw |
      | GAS      | CEDAR | 50         |
    And the ruc proxy awards
      | resource | hour | mw |
      | EXPORT   | 1    | 30 |
    Then LSE CEDAR gets lse_resource_awards
      | resource | product | award_mw | true_up_flag |
      | GAS      | IRU     | 20       | opt_out      |
      | GAS      | RCD     | 12       | opt_out      |
    And LSE BIRCH gets no rows of lse_resource_awards
