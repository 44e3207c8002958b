Feature: Elections for the RA true-up
  Go-live is 2026-05-01. Sixty days later is 2026-06-30.

  @DAME-BRQ-13005 @DAME-BRQ-13010 @DAME-BRQ-13012 @DAME-BRQ-13013
  Scenario: Each pair has its own flag, which is in only if both parties opt in
    Given the events
      | at               | event           | resource | lse   | flag    |
      | 2026-05-10 09:00 | lse_elects      | GAS      | CITY  | opt_in  |
      |                  | resource_elects | GAS      | CITY  | opt_in  |
      |                  | lse_elects      | GAS      | RURAL | opt_in  |
      |                  | resource_elects | HYDRO    | CITY  | opt_in  |
      |                  | lse_elects      | HYDRO    | RURAL | opt_out |
      |                  | resource_elects | HYDRO    | RURAL | opt_in  |
    Then true_up_elections is
      | resource | lse   | lse_flag | resource_flag | state   |
      | GAS      | CITY  | opt_in   | opt_in        | opt_in  |
      | GAS      | RURAL | opt_in   | opt_out       | opt_out |
      | HYDRO    | CITY  | opt_out  | opt_in        | opt_out |
      | HYDRO    | RURAL | opt_out  | opt_in        | opt_out |
    And true_up_flags is
      | resource | lse   | value   |
      | GAS      | CITY  | opt_in  |
      | GAS      | RURAL | opt_out |
      | HYDRO    | CITY  | opt_out |
      | HYDRO    | RURAL | opt_out |

  @DAME-BRQ-13015
  Scenario Outline: An election reaches back to go-live for 60 days, and after that waits for the next month
    Given the trade date is <date>
    And the events
      | at               | event           | resource | lse  | flag   |
      | 2026-04-20 09:00 | lse_elects      | GAS      | CITY | opt_in |
      | <completed>      | resource_elects | GAS      | CITY | opt_in |
    Then true_up_flags is
      | value  |
      | <flag> |

    Examples:
      | completed        | date       | flag    |
      | 2026-04-21 09:00 | 2026-04-30 | opt_out |
      | 2026-06-30 23:59 | 2026-05-01 | opt_in  |
      | 2026-07-01 00:00 | 2026-07-31 | opt_out |
      | 2026-07-01 00:00 | 2026-08-01 | opt_in  |
      | 2026-12-31 23:59 | 2027-01-01 | opt_in  |

  @DAME-BRQ-13010 @DAME-BRQ-13012 @DAME-BRQ-13013 @DAME-BRQ-13015
  Scenario Outline: Either party can opt out again, and earlier months keep their flag
    Given the trade date is <date>
    And the events
      | at               | event           | resource | lse  | flag    |
      | 2026-05-10 09:00 | lse_elects      | GAS      | CITY | opt_in  |
      |                  | resource_elects | GAS      | CITY | opt_in  |
      | 2026-09-15 09:00 | lse_elects      | GAS      | CITY | opt_out |
      | 2026-11-15 09:00 | lse_elects      | GAS      | CITY | opt_in  |
      | 2027-02-15 09:00 | resource_elects | GAS      | CITY | opt_out |
    Then true_up_flags is
      | value  |
      | <flag> |

    Examples:
      | date       | flag    |
      | 2026-09-30 | opt_in  |
      | 2026-10-01 | opt_out |
      | 2026-12-01 | opt_in  |
      | 2027-03-01 | opt_out |

  @DAME-BRQ-13015
  Scenario: Of several changes for the same first day, the last stands
    Given the events
      | at               | event           | resource | lse  | flag    |
      | 2026-05-10 09:00 | lse_elects      | GAS      | CITY | opt_in  |
      |                  | resource_elects | GAS      | CITY | opt_in  |
      | 2026-06-20 09:00 | lse_elects      | GAS      | CITY | opt_out |
      |                  | resource_elects | GAS      | CITY | opt_out |
      | 2026-08-05 09:00 | lse_elects      | GAS      | CITY | opt_in  |
      |                  | resource_elects | GAS      | CITY | opt_in  |
      | 2026-08-10 09:00 | lse_elects      | GAS      | CITY | opt_out |
      | 2026-08-20 09:00 | lse_elects      | GAS      | CITY | opt_in  |
    Then true_up_periods is
      | from_day   | state   |
      | 2026-05-01 | opt_out |
      | 2026-09-01 | opt_in  |

  @DAME-BRQ-13005 @DAME-BRQ-13015
  Scenario Outline: Three years after go-live every pair is out
    Given the trade date is <date>
    And the events
      | at               | event           | resource | lse  | flag   |
      | 2026-05-10 09:00 | lse_elects      | GAS      | CITY | opt_in |
      |                  | resource_elects | GAS      | CITY | opt_in |
    Then true_up_flags is
      | value  |
      | <flag> |

    Examples:
      | date       | flag    |
      | 2029-04-30 | opt_in  |
      | 2029-05-01 | opt_out |

  @DAME-BRQ-13005 @DAME-BRQ-13017
  Scenario: Every pair with RA capacity has a flag, which is out if nobody has elected
    Given the lse ra showings
      | resource | lse   | generic_mw |
      | GAS      | CITY  | 60         |
      | GAS      | RURAL | 40         |
    And the events
      | at               | event           | resource | lse  | flag   |
      | 2026-05-10 09:00 | lse_elects      | GAS      | CITY | opt_in |
      |                  | resource_elects | GAS      | CITY | opt_in |
      |                  | lse_elects      | HYDRO    | CITY | opt_in |
      |                  | resource_elects | HYDRO    | CITY | opt_in |
    Then ra_true_up_flags is
      | resource | lse   | value   |
      | GAS      | CITY  | opt_in  |
      | GAS      | RURAL | opt_out |
