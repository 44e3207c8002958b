Feature: Self-schedules are cut in order of priority, and a wheel as one

  Background:
    Given the nodes
      | node | baa |
      | BUS  | A   |
    And unless stated, the resources have
      | node | pmax |
      | BUS  | 200  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type |
      | TOWN     | load          |
      | IN       | import_hourly |
      | OUT      | export_hourly |

  Scenario Outline: Too much supply is cut from the lowest priority up
    Given the self schedules
      | resource | mw     | priority |
      | TOWN     | <load> | ETC      |
      | RIGHT    | 50     | ETC      |
      | TAKER    | 50     | PT       |
      | IN       | 50     | LPT      |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw      | lmp   |
      | IN       | <in>    | <lmp> |
      | TAKER    | <taker> | <lmp> |
      | RIGHT    | <right> | <lmp> |

    Examples:
      | load | in | taker | right | lmp   |
      | 120  | 20 | 50    | 50    | -250  |
      | 70   | 0  | 20    | 50    | -400  |
      | 20   | 0  | 0     | 20    | -3000 |

  Scenario Outline: In a shortage an export without support is cut before load, and a transmission right last
    Given the resources
      | resource | resource_type |
      | RIGHT    | export_hourly |
    And the self schedules
      | resource | mw | priority |
      | OUT      | 50 |          |
      | TOWN     | 50 |          |
      | RIGHT    | 50 | ETC      |
    And the energy bids
      | resource | to_mw    | price |
      | GAS      | <supply> | 30    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw      | lmp   |
      | OUT      | <out>   | <lmp> |
      | TOWN     | <town>  | <lmp> |
      | RIGHT    | <right> | <lmp> |

    Examples:
      | supply | out | town | right | lmp  |
      | 120    | 20  | 50   | 50    | 1150 |
      | 70     | 0   | 20   | 50    | 1800 |
      | 20     | 0   | 0    | 20    | 3200 |

  Scenario: A wheel's import cannot be kept for the BAA's own load
    Given the wheels
      | wheel   | import_leg | export_leg |
      | THROUGH | IN         | OUT        |
    And the self schedules
      | resource | mw  |
      | IN       | 50  |
      | OUT      | 50  |
      | TOWN     | 100 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 80    | 30    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw |
      | IN       | 50 |
      | OUT      | 50 |
      | TOWN     | 80 |

  Scenario: A derate of one leg cuts the other
    Given the wheels
      | wheel   | import_leg | export_leg |
      | THROUGH | IN         | OUT        |
    And the self schedules
      | resource | mw  |
      | IN       | 50  |
      | OUT      | 50  |
      | TOWN     | 100 |
    And the operating limits
      | resource | upper |
      | IN       | 30    |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 30    |
    When the ifm stage runs
    Then self_schedule_is_kept finds
      | resource | outcome | message  |
      | OUT      | relaxed | by 20 MW |
