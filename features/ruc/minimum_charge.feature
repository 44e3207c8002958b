Feature: The minimum state of charge that RUC leaves for real time
  BATTERY charges and discharges at up to 50 MW.

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And the resources
      | resource | resource_type | baa | pmin | pmax |
      | BATTERY  | storage       | A   | -50  | 50   |

  @RAE-BRQ100
  Scenario: The first example of RAE's Appendix B
    Given a whole trade day
    And critical_hours_start is 18
    And critical_hours_end is 23
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 200            |
    And the ruc schedules
      | resource | hour | mw |
      | BATTERY  | 1    | 0  |
      | BATTERY  | 2    | 0  |
      | BATTERY  | 3    | 0  |
      | BATTERY  | 4    | 0  |
      | BATTERY  | 5    | 0  |
      | BATTERY  | 6    | 0  |
      | BATTERY  | 7    | 0  |
      | BATTERY  | 8    | 0  |
      | BATTERY  | 9    | 0  |
      | BATTERY  | 10   | 0  |
      | BATTERY  | 11   | 0  |
      | BATTERY  | 12   | 0  |
      | BATTERY  | 13   | 0  |
      | BATTERY  | 14   | 0  |
      | BATTERY  | 15   | 0  |
      | BATTERY  | 16   | 0  |
      | BATTERY  | 17   | 0  |
      | BATTERY  | 18   | 0  |
      | BATTERY  | 19   | 20 |
      | BATTERY  | 20   | 30 |
      | BATTERY  | 21   | 50 |
      | BATTERY  | 22   | 50 |
      | BATTERY  | 23   | 30 |
      | BATTERY  | 24   | 0  |
    Then minimum_state_of_charge includes
      | hour | mwh | critical |
      | 9    | 0   | no       |
      | 14   | 0   | no       |
      | 15   | 30  | no       |
      | 16   | 80  | no       |
      | 17   | 130 | no       |
      | 18   | 180 | no       |
      | 19   | 160 | yes      |
      | 20   | 130 | yes      |
      | 21   | 80  | yes      |
      | 22   | 30  | yes      |
      | 23   | 0   | yes      |
      | 24   | 0   | no       |

  @RAE-BRQ100
  Scenario: The second example of RAE's Appendix B
    Given a whole trade day
    # The example does not name its critical hours. Its figures need them to begin with hour 20.
    And critical_hours_start is 19
    And critical_hours_end is 21
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 30             |
    And the ruc schedules
      | resource | hour | mw  |
      | BATTERY  | 1    | 0   |
      | BATTERY  | 2    | 0   |
      | BATTERY  | 3    | 0   |
      | BATTERY  | 4    | 0   |
      | BATTERY  | 5    | 0   |
      | BATTERY  | 6    | 0   |
      | BATTERY  | 7    | 0   |
      | BATTERY  | 8    | 0   |
      | BATTERY  | 9    | 0   |
      | BATTERY  | 10   | 0   |
      | BATTERY  | 11   | -50 |
      | BATTERY  | 12   | 0   |
      | BATTERY  | 13   | 0   |
      | BATTERY  | 14   | 0   |
      | BATTERY  | 15   | 0   |
      | BATTERY  | 16   | 0   |
      | BATTERY  | 17   | 0   |
      | BATTERY  | 18   | 0   |
      | BATTERY  | 19   | 0   |
      | BATTERY  | 20   | 30  |
      | BATTERY  | 21   | 50  |
      | BATTERY  | 22   | 0   |
      | BATTERY  | 23   | 0   |
      | BATTERY  | 24   | 0   |
    # It prints 30 MWh for hour 9, which its own algorithm does not give.
    Then minimum_state_of_charge includes
      | hour | mwh |
      | 9    | 0   |
      | 10   | 0   |
      | 11   | 0   |
      | 17   | 0   |
      | 18   | 30  |
      | 19   | 80  |
      | 20   | 50  |
      | 21   | 0   |
      | 24   | 0   |

  @RAE-BRQ100 @RAE-BRQ109
  Scenario: The first example comes out of the markets themselves
    Given a whole trade day
    And critical_hours_start is 18
    And critical_hours_end is 23
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 200            |
    And the resources
      | resource | resource_type | baa | pmax |
      | TOWN     | load          | A   | 300  |
      | GRID     | import_hourly | A   | 400  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 300 |
    And the energy bids
      | resource | segment | to_mw | price |
      | GRID     | 1       | 400   | 50    |
      | BATTERY  | 1       | 0     | 30    |
      | BATTERY  | 2       | 50    | 60    |
    # The evening's derates call for the example's discharge of 20, 30, 50, 50 and 30 MW.
    And the operating limits
      | resource | hour | upper |
      | GRID     | 19   | 280   |
      | GRID     | 20   | 270   |
      | GRID     | 21   | 250   |
      | GRID     | 22   | 250   |
      | GRID     | 23   | 270   |
    And the demand forecast
      | baa | value |
      | A   | 300   |
    When the ruc stage runs
    Then minimum_state_of_charge includes
      | hour | mwh | critical |
      | 9    | 0   | no       |
      | 14   | 0   | no       |
      | 15   | 30  | no       |
      | 16   | 80  | no       |
      | 17   | 130 | no       |
      | 18   | 180 | no       |
      | 19   | 160 | yes      |
      | 20   | 130 | yes      |
      | 21   | 80  | yes      |
      | 22   | 30  | yes      |
      | 23   | 0   | yes      |
      | 24   | 0   | no       |
    And minimum_charge_terms is
      | resource | is_ra | critical_start | critical_end | attenuation |
      | BATTERY  | no    | 18             | 23           | 1           |

  @RAE-BRQ100
  Scenario: The minimum covers RCU as well as the IFM's discharge
    Given a day of 2 hours
    And critical_hours_start is 1
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 200            |
    And the energy bids
      | resource | segment | to_mw | price |
      | BATTERY  | 1       | 0     | 30    |
      | BATTERY  | 2       | 50    | 60    |
    And the resources
      | resource | resource_type | baa | pmax |
      | TOWN     | load          | A   | 10   |
    And the self schedules
      | resource | mw |
      | TOWN     | 10 |
    And the capacity bids
      | resource | product | mw | price |
      | BATTERY  | RCU     | 50 | 4     |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 10    |
      | A   | 2    | 35    |
    When the ruc stage runs
    Then minimum_state_of_charge is
      | hour | mwh |
      | 1    | 35  |
      | 2    | 0   |

  @RAE-BRQ100
  Scenario: Each hour's minimum stays within the store's limits, and charging in a critical hour is not counted on
    Given a day of 5 hours
    And critical_hours_start is 2
    And the storage limits
      | resource | min_charge | max_charge | initial_charge |
      | BATTERY  | 10         | 200        | 100            |
    And the charge derates
      | resource | hour | most |
      | BATTERY  | 3    | 90   |
    And the ruc schedules
      | resource | hour | mw  |
      | BATTERY  | 1    | 0   |
      | BATTERY  | 2    | 30  |
      | BATTERY  | 3    | -20 |
      | BATTERY  | 4    | 50  |
      | BATTERY  | 5    | 50  |
    # Back from 10: 60, then 110 held to 90, then 90. Hour 2 is not critical, so it could charge 50 instead.
    Then minimum_state_of_charge is
      | hour | mwh |
      | 1    | 40  |
      | 2    | 90  |
      | 3    | 90  |
      | 4    | 60  |
      | 5    | 10  |

  @RAE-BRQ100 @RAE-BRQ104
  Scenario: Attenuation and losses slow the climb, unless RUC itself charges faster
    Given a day of 5 hours
    And critical_hours_start is 3
    And charge_attenuation is 0.5
    And the storage limits
      | resource | max_charge | initial_charge | efficiency |
      | BATTERY  | 200        | 100            | 0.8        |
    And the ruc schedules
      | resource | hour | mw  |
      | BATTERY  | 1    | 0   |
      | BATTERY  | 2    | -40 |
      | BATTERY  | 3    | -10 |
      | BATTERY  | 4    | 50  |
      | BATTERY  | 5    | 50  |
    # Hour 3 can make up 0.8 * 0.5 * 50 = 20, and hour 2 has 0.8 * 40 = 32.
    Then minimum_state_of_charge is
      | hour | mwh |
      | 1    | 48  |
      | 2    | 80  |
      | 3    | 100 |
      | 4    | 50  |
      | 5    | 0   |

  @RAE-BRQ104
  Scenario Outline: The attenuation is above zero and at most one
    Given charge_attenuation is <alpha>
    When charge_attenuation is worked out
    Then it fails with "charge_attenuation"

    Examples:
      | alpha |
      | 0     |
      | 1.1   |

  @RAE-BRQ102
  Scenario Outline: The critical hours run from 16:00 to 20:00 by the clock
    Given the trade date is <date>
    And a whole trade day
    Then is_critical includes
      | hour     | value |
      | <before> | no    |
      | <first>  | yes   |
      | <last>   | yes   |
      | <after>  | no    |
    And critical_hours_are_in_order finds nothing

    Examples: Days of 24, 23 and 25 hours
      | date       | before | first | last | after |
      | 2026-06-01 | 16     | 17    | 20   | 21    |
      | 2027-03-14 | 15     | 16    | 19   | 20    |
      | 2026-11-01 | 17     | 18    | 21   | 22    |

  @RAE-BRQ102
  Scenario: The repeated hour of a 25-hour day does not break the block
    Given the trade date is 2026-11-01
    And a whole trade day
    And critical_hours_start is 1
    And critical_hours_end is 3
    Then is_critical includes
      | hour | value |
      | 1    | no    |
      | 2    | yes   |
      | 3    | yes   |
      | 4    | yes   |
      | 5    | no    |
      | 25   | no    |

  @RAE-BRQ102
  Scenario: The critical hours cannot end before they begin
    Given critical_hours_end is 15
    When critical_hours_are_in_order is checked
    Then it fails with "begin at 16:00, which must be before their end at 15:00"

  @RAE-BRQ105
  Scenario: Storage is also RA by the month's plan, or by what it takes on for the day
    Given the storage limits
      | resource | max_charge | initial_charge |
      | PLANNED  | 200        | 0              |
      | BACKSTOP | 200        | 0              |
      | STAND_IN | 200        | 0              |
      | LATER    | 200        | 0              |
    And the ra plans
      | resource | ra_month   | mw |
      | PLANNED  | 2026-06-01 | 40 |
      | LATER    | 2026-07-01 | 40 |
    And the ra additions
      | resource | day        | cpm_mw | substitute_mw |
      | BACKSTOP | 2026-06-01 | 10     | 0             |
      | STAND_IN | 2026-06-01 | 0      | 10            |
      | LATER    | 2026-06-02 | 10     | 10            |
    Then ra_storage includes
      | resource | value |
      | PLANNED  | yes   |
      | BACKSTOP | yes   |
      | STAND_IN | yes   |
      | LATER    | no    |

  @RAE-BRQ104 @RAE-BRQ105 @RAE-BRQ109
  Scenario: Real time is told the critical hours, the attenuation, and which stores are generic or flexible RA
    Given a day of 2 hours
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 0              |
      | GENERIC  | 200        | 0              |
      | FLEXIBLE | 200        | 0              |
    And the ra showings
      | resource | hour | generic_mw | flex_mw |
      | GENERIC  | 1    | 50         | 0       |
      | FLEXIBLE | 2    | 0          | 50      |
      | GAS      | 1    | 50         | 0       |
    Then minimum_charge_terms is
      | resource | is_ra | critical_start | critical_end | attenuation |
      | BATTERY  | no    | 16             | 20           | 1           |
      | GENERIC  | yes   | 16             | 20           | 1           |
      | FLEXIBLE | yes   | 16             | 20           | 1           |
