@DAME-BRQ-11420
Feature: Eligibility and RA data for FERC

  Scenario: FERC gets each resource's eligibility for IR and RC
    Given the resources
      | resource | resource_type | pmax |
      | HOURLY   | import_hourly | 100  |
    Then FERC gets ferc_capacity_eligibility
      | product | eligible |
      | IRU     | no       |
      | IRD     | no       |
      | RCU     | yes      |
      | RCD     | yes      |
    And SC HOURLY is refused ferc_capacity_eligibility

  Scenario: FERC gets the month's showings of each resource and LSE, with their true-up flags
    Given the trade date is 2026-06-15
    And the lse ra showings
      | resource | lse   | generic_mw | flex_mw |
      | GAS      | CEDAR | 30         | 10      |
      | GAS      | ELM   | 20         | 25      |
      | STORE    | ELM   | 40         | 80      |
    And the true up flags
      | resource | lse   | value  |
      | GAS      | CEDAR | opt_in |
    Then FERC gets ferc_monthly_ra
      | month      | resource | lse   | generic_mw | flex_mw | true_up_flag | resource_showing_mw |
      | 2026-06-01 | GAS      | CEDAR | 30         | 10      | opt_in       | 50                  |
      | 2026-06-01 | GAS      | ELM   | 20         | 25      | opt_out      | 50                  |
      | 2026-06-01 | STORE    | ELM   | 40         | 80      | opt_out      | 80                  |
    And LSE ELM is refused ferc_monthly_ra

  Scenario: FERC gets the day's RA resources, substitutes among them
    Given a day of 2 hours
    And the ra showings
      | resource | hour | generic_mw | flex_mw |
      | GAS      | 1    | 50         | 35      |
      | GAS      | 2    | 40         | 20      |
      | MERCHANT | 1    | 0          | 0       |
      | OUT      | 1    | 9          | 0       |
      | FLEX_OUT | 1    | 0          | 7       |
    And the daily ra
      | resource | hour | value |
      | GAS      | 1    | 50    |
      | GAS      | 2    | 40    |
      | SPARE    | 1    | 0.5   |
    Then FERC gets ferc_daily_ra
      | resource | generic_mw | flex_mw | after_substitution_mw |
      | GAS      | 50         | 35      | 50                    |
      | OUT      | 9          | 0       | 0                     |
      | FLEX_OUT | 0          | 7       | 0                     |
      | SPARE    | 0          | 0       | 0.5                   |
    And the public is refused ferc_daily_ra
