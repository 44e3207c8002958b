@EIBPR-BRQ-001
Feature: Stressed hours
  The trade date is 1 June 2026, so the market closes at 10:00 on 31 May.

  Background:
    Given the baas
      | baa  |
      | CISO |
      | PACE |

  @EIBPR-BRQ-002
  Scenario: The net load peak is stressed, and only the ISO's BAA is assessed
    Given a whole trade day
    Then stressed_hours includes
      | baa  | hour | stressed | reason_code   |
      | CISO | 16   | no       |               |
      | CISO | 17   | yes      | NET_LOAD_PEAK |
      | CISO | 21   | yes      | NET_LOAD_PEAK |
      | CISO | 22   | no       |               |
    And stressed_hours has no row for
      | baa  |
      | PACE |

  @EIBPR-BRQ-002 @EIBPR-BRQ-003
  Scenario Outline: A declared condition stresses its hour, but an alert only if it is called before the close
    Given the declared conditions
      | criterion   | called_at   |
      | <criterion> | <called at> |
    Then stressed_hours is
      | stressed   |
      | <stressed> |

    Examples:
      | criterion              | called at        | stressed |
      | D2_RUC_INFEASIBLE      |                  | yes      |
      | RESTRICTED_MAINTENANCE | 2026-05-31 15:00 | yes      |
      | TRANSMISSION_EMERGENCY | 2026-05-31 15:00 | yes      |
      | EEA_WATCH              | 2026-05-31 09:59 | yes      |
      | EEA_WATCH              | 2026-05-31 10:00 | no       |
      | FLEX_ALERT             | 2026-05-30 18:00 | yes      |
      | FLEX_ALERT             | 2026-06-01 00:30 | no       |

  @EIBPR-BRQ-003C @EIBPR-BRQ-004
  Scenario: An hour that meets several criteria has the most prominent as its one reason
    Given the declared conditions
      | criterion              |
      | RESTRICTED_MAINTENANCE |
      | FLEX_ALERT             |
    Then stressed_hours is
      | stressed | reason_code | reason_comment           |
      | yes      | FLEX_ALERT  | A Flex Alert was called. |

  @EIBPR-BRQ-004
  Scenario: An operator's own comment replaces that of the criterion
    Given the declared conditions
      | criterion              | comment           |
      | RESTRICTED_MAINTENANCE | Crews stand by.   |
      | FLEX_ALERT             | Heat wave inland. |
    Then stressed_hours is
      | reason_code | reason_comment    |
      | FLEX_ALERT  | Heat wave inland. |

  Scenario: A criterion that the rules work out cannot be declared
    Given the declared conditions
      | criterion |
      | RA_SHORT  |
    When condition_is_one_that_is_declared is checked
    Then it fails with "cannot be declared"

  @EIBPR-BRQ-002
  Scenario: Without a demand forecast, RA is not assessed
    Given the resources
      | resource | baa  | pmax |
      | GAS      | CISO | 900  |
    And the ra showings
      | resource | generic_mw |
      | GAS      | 800        |
    Then ra_margins is empty

  @EIBPR-BRQ-002
  Rule: RA in service must cover demand and reserves, with solar and wind and net of them

    Background:
      Given the resources
        | resource | resource_type | baa  | pmin | pmax |
        | GAS      | generator     | CISO | 100  | 900  |
        | SUN      | solar         | CISO | 0    | 300  |
        | MERCHANT | generator     | CISO | 0    | 500  |
      And the rse evaluation
        | baa  | direction | obligation |
        | CISO | up        | 1000       |

    Scenario Outline: Outages and a low solar forecast each leave the hour short
      Given the ra showings
        | resource | generic_mw |
        | GAS      | 800        |
        | SUN      | 200        |
      And the operating limits
        | resource | upper       |
        | GAS      | <gas limit> |
      And the ver forecasts
        | resource | mw    |
        | SUN      | <sun> |
      # Gross: gas + 200 - 1000. Net: gas - (1000 - sun). Below its Pmin, GAS counts for nothing.
      Then ra_margins is
        | gross   | net   |
        | <gross> | <net> |
      And stressed_hours is
        | reason_code |
        | <reason>    |

      Examples:
        | gas limit | sun | gross | net  | reason       |
        | 900       | 200 | 0     | 0    |              |
        | 900       | 50  | 0     | -150 | NET_RA_SHORT |
        | 750       | 300 | -50   | 50   | RA_SHORT     |
        | 90        | 300 | -800  | -700 | RA_SHORT     |

    Scenario: RA credits count toward both margins
      Given ra_credits is 60
      And the ra showings
        | resource | generic_mw |
        | GAS      | 800        |
      And the ver forecasts
        | resource | mw  |
        | SUN      | 150 |
      Then ra_margins is
        | gross | net |
        | -140  | 10  |

    Scenario: Backstop and substitute capacity count, and no RA counts beyond Pmax
      Given the ra showings
        | resource | generic_mw |
        | GAS      | 950        |
      And the ra additions
        | resource | day        | cpm_mw | substitute_mw |
        | MERCHANT | 2026-06-01 | 30     | 40            |
        | MERCHANT | 2026-06-02 | 400    | 0             |
      And the ver forecasts
        | resource | mw |
        | SUN      | 50 |
      # 900 + 30 + 40 - 1000, and 50 more.
      Then ra_margins is
        | gross | net |
        | -30   | 20  |

    Scenario: The BAA's own solar and wind forecasts come off demand, ahead of those of its resources
      Given the ra showings
        | resource | generic_mw |
        | GAS      | 800        |
      And the ver forecasts
        | resource | mw  |
        | SUN      | 100 |
      And the forecasts
        | baa  | market | kind   | interval_start   | mw   |
        | CISO | DAM    | demand | 2026-06-01 00:00 | 1000 |
        | CISO | DAM    | solar  | 2026-06-01 00:00 | 160  |
        | CISO | DAM    | wind   | 2026-06-01 00:00 | 70   |
      # 800 - (1000 - 160 - 70).
      Then ra_margins is
        | net |
        | 30  |

    Scenario: A case without RA showings is not taken to be short of RA
      Then stressed_hours is
        | stressed |
        | no       |
