Feature: Electing the RA true-up in the portal
  Go-live is 1 May 2026, and the clock of an empty log is at the start of 1 June, within 60 days of it.

  Background:
    Given the resources
      | resource | sc    |
      | GAS      | ALDER |
      | HYDRO    | BIRCH |
    And the lse ra showings
      | resource | lse   | generic_mw |
      | GAS      | CITY  | 50         |
      | HYDRO    | RURAL | 20         |

  @DAME-BRQ-13010 @DAME-BRQ-13012 @DAME-BRQ-13013 @DAME-BRQ-13015
  Scenario: Each side sees its own election, and both see the effective flag
    When LSE CITY opens true_up_desk
    And they submit lse_elects
      | resource | flag   |
      | GAS      | opt_in |
    Then the page's lse_true_up_elections is
      | resource | lse  | election | effective_flag |
      | GAS      | CITY | opt_in   | opt_out        |
    When SC ALDER opens true_up_desk
    Then the page's resource_true_up_elections is
      | resource | lse  | election | effective_flag |
      | GAS      | CITY | opt_out  | opt_out        |
    And the page's lse_true_up_elections is empty
    When they submit resource_elects
      | resource | lse  | flag   |
      | GAS      | CITY | opt_in |
    Then the page's resource_true_up_elections is
      | election | effective_flag | applies_from | trade_date_flag |
      | opt_in   | opt_in         | 2026-05-01   | opt_in          |
    And LSE CITY gets lse_true_up_elections
      | resource | effective_flag | applies_from | trade_date_flag |
      | GAS      | opt_in         | 2026-05-01   | opt_in          |
    And ra_true_up_flags is
      | resource | value   |
      | GAS      | opt_in  |
      | HYDRO    | opt_out |
    And LSE CITY is refused resource_true_up_elections

  @DAME-BRQ-13013
  Scenario: Both sides see the effective flag of a pair that is not shown for RA, but not each other's election
    Given the events
      | at               | event           | resource | lse   | flag   |
      | 2026-05-10 09:00 | lse_elects      | HYDRO    | CITY  | opt_in |
      |                  | resource_elects | GAS      | RURAL | opt_in |
    Then SC BIRCH gets resource_true_up_elections
      | resource | lse   | election | effective_flag |
      | HYDRO    | RURAL | opt_out  | opt_out        |
      | HYDRO    | CITY  | opt_out  | opt_out        |
    And SC ALDER gets resource_true_up_elections
      | resource | lse   | election |
      | GAS      | CITY  | opt_out  |
      | GAS      | RURAL | opt_in   |
    And LSE RURAL gets lse_true_up_elections
      | resource | election | effective_flag |
      | HYDRO    | opt_out  | opt_out        |
      | GAS      | opt_out  | opt_out        |
    And SC CITY gets lse_true_up_elections
      | resource | election |
      | GAS      | opt_out  |
      | HYDRO    | opt_in   |

  @DAME-BRQ-13015
  Scenario Outline: A late agreement shows the day from which it applies, unless the true-up is over by then
    Given the trade date is <day>
    And the events
      | at          | event           | resource | lse  | flag   |
      | <day> 09:00 | lse_elects      | GAS      | CITY | opt_in |
      |             | resource_elects | GAS      | CITY | opt_in |
    Then SC ALDER gets resource_true_up_elections
      | effective_flag | applies_from | trade_date_flag |
      | <flag>         | <from>       | opt_out         |

    Examples:
      | day        | from       | flag    |
      | 2026-07-15 | 2026-08-01 | opt_in  |
      | 2029-04-15 | 2029-05-01 | opt_out |

  @DAME-BRQ-13010 @DAME-BRQ-13012
  Scenario Outline: Nobody elects for another
    When <who> opens true_up_desk
    And they submit <event>
      | resource | lse  | flag   |
      | GAS      | CITY | opt_in |
    Then the page shows "may not submit <event>"
    And true_up_elections is empty

    Examples:
      | who       | event           |
      | SC ALDER  | lse_elects      |
      | LSE RURAL | lse_elects      |
      | SC CITY   | resource_elects |

  Scenario: An LSE has no form for the resource's side
    When LSE CITY opens true_up_desk
    Then on the page, "form#resource_elects" reads nothing
    And BAA entity CISO is refused true_up_desk
