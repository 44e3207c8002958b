Feature: The local RA energy test

  @RAE-BRQ020
  Scenario: Local RA must meet the energy need, as well as the peak
    Given the local_energy_needs
      | local_area | ra_year | need_mwh | need_hours |
      | BAY        | 2022    | 600      | 8          |
      | BAY        | 2023    | 700      | 8          |
      | VALLEY     | 2022    | 50       | 4          |
    And the local_ra_showings
      | local_area | ra_year | resource | mw | daily_mwh |
      | BAY        | 2022    | GAS      | 50 |           |
      | BAY        | 2022    | BATTERY  | 50 | 200       |
      | BAY        | 2023    | GAS      | 50 |           |
      | BAY        | 2023    | BATTERY  | 50 | 200       |
    # 50 * 8 + min(50 * 8, 200) = 600
    Then local_ra_meets_energy_need finds
      | local_area | ra_year | message                                  |
      | BAY        | 2023    | delivers 600 MWh, which is 100 MWh short |
      | VALLEY     | 2022    | delivers 0 MWh, which is 50 MWh short    |
