Feature: Dispatch control

  Rule: Remaining ramp and supplemental DOT follow from the binding dispatch

    Background:
      Given the nodes
        | node | baa |
        | WEST | A   |
        | EAST | B   |
      And the resources
        | resource | node | resource_type | pmin | pmax | ramp_rate | ramp_down_rate |
        | STEAM    | WEST | generator     | 20   | 200  | 2         | 3              |
        | PLANT    | WEST | generator     | 50   | 300  | 10        | 10             |
        | IDLE     | WEST | generator     | 10   | 50   | 5         | 5              |
        | SUN      | WEST | solar         | 0    | 100  | 1         | 1              |
        | BANDED   | EAST | generator     | 10   | 200  | 9         | 9              |
        | SALE     | EAST | export_15min  | 0    | 80   | 1         | 2              |
        | GUST     | EAST | wind          | 0    | 100  | 0         | 0              |
      And the configurations
        | resource | configuration | lower | upper |
        | PLANT    | 1X1           | 50    | 120   |
        | PLANT    | 2X1           | 120   | 220   |
        | PLANT    | 3X1           | 220   | 300   |
      And the ramp segments
        | resource | segment | to_mw | rate |
        | BANDED   | 1       | 100   | 1    |
        | BANDED   | 2       | 200   | 4    |

    Scenario Outline: Each resource has its remaining ramp, with totals, for its own BAA and the ISO
      Given unless stated, the rt schedules have
        | rt_market | interval_start   |
        | <market>  | 2026-06-01 00:15 |
      And the rt schedules
        | resource | online | configuration | mw  |
        | STEAM    | yes    |               | 100 |
        | PLANT    | yes    | 2X1           | 200 |
        | IDLE     | no     |               | 0   |
        | SUN      | yes    |               | 38  |
        | BANDED   | yes    |               | 98  |
        | SALE     | yes    |               | 40  |
        | GUST     | yes    |               | 20  |
      And the rt schedules
        | interval_start   | resource | binding | mw |
        | 2026-06-01 00:30 | STEAM    | no      | 90 |
      And unless stated, the rt economic limits have
        | rt_market | interval_start   |
        | <market>  | 2026-06-01 00:15 |
      And the rt economic limits
        | resource | lower | upper |
        | STEAM    | 60    | 125   |
        | PLANT    | 50    | 300   |
        | IDLE     | 10    | 50    |
        | SUN      | 0     | 45    |
        | BANDED   | 10    | 200   |
        | SALE     | 15    | 80    |
        | GUST     | 0     | 27    |
      And the rt ver forecasts
        | horizon  | interval_start   | resource | binding | advisory |
        | <market> | 2026-06-01 00:15 | SUN      | 45      | 50       |
        | <market> | 2026-06-01 00:15 | GUST     | 27      | 30       |
      When BAA entity A opens <display>
      # STEAM: min(2 * minutes, 125 - 100) and min(3 * minutes, 100 - 60). PLANT stays in 2X1: 220 - 200, and
      # min(10 * minutes, 200 - 120). SUN: min(minutes, 45 - 38), and 38 - 45 against its forecast.
      Then the page's dispatch_instructions are
        | resource | status  | configuration | dot | remaining_ramp_up | remaining_ramp_down | supplemental_dot |
        | STEAM    | Online  |               | 100 | <steam_up>        | <steam_down>        |                  |
        | PLANT    | Online  | 2X1           | 200 | 20                | <plant_down>        |                  |
        | IDLE     | Offline |               | 0   | 0                 | 0                   |                  |
        | SUN      | Online  |               | 38  | <sun_up>          | <minutes>           | -7               |
      And the page's dispatch_instructions totals
        | remaining_ramp_up | remaining_ramp_down |
        | <up>              | <down>              |
      And the filter baa offers All, A
      When BAA entity A opens <display>?baa=B
      Then the page's dispatch_instructions is empty
      When the ISO operator opens <display>?baa=B
      # BANDED takes 2 minutes to reach 100 MW, and then has 4 MW a minute. SALE cannot follow RTD. In RTPD it can
      # take min(2 * 15, 40 - 15) less, which is upward, or 1 * 15 more.
      Then the page's dispatch_instructions are
        | resource | dot | lower_limit | upper_limit | remaining_ramp_up | remaining_ramp_down | supplemental_dot |
        | BANDED   | 98  | 10          | 200         | <banded_up>       | <minutes>           |                  |
        | SALE     | -40 | -80         | -15         | <sale_up>         | <sale_down>         |                  |
        | GUST     | 20  | 0           | 27          | 0                 | 0                   | -7               |
      When the ISO operator opens <display>
      Then the filter baa offers All, A, B
      And the page's dispatch_instructions totals
        | supplemental_dot |
        | -14              |
      And SC STEAM is refused <display>
      And the public is refused dispatch_instructions
      When the ISO operator opens <other>
      Then the page's dispatch_instructions is empty

      @EIM20-BRQ-015 @EIM20-BRQ-020 @EIM20-BRQ-080
      Examples:
        | market | display              | other                 | minutes | steam_up | steam_down | plant_down | sun_up | up | down | banded_up | sale_up | sale_down |
        | RTD    | rtd_dispatch_control | rtpd_dispatch_control | 5       | 10       | 15         | 50         | 5      | 35 | 70   | 14        | 0       | 0         |

      @EIM20-BRQ-018 @EIM20-BRQ-020 @EIM20-BRQ-080
      Examples:
        | market | display               | other                | minutes | steam_up | steam_down | plant_down | sun_up | up | down | banded_up | sale_up | sale_down |
        | RTPD   | rtpd_dispatch_control | rtd_dispatch_control | 15      | 25       | 40         | 80         | 7      | 52 | 135  | 54        | 25      | 15        |

    @EIM20-BRQ-015 @EIM20-BRQ-018
    Scenario Outline: A dispatch beyond its limit has no ramp left that way, and stays as seen for 1,187 days
      Given the rt schedules
        | rt_market | interval_start   | resource | mw  |
        | RTD       | 2026-06-01 00:15 | STEAM    | 100 |
      And the rt economic limits
        | rt_market | interval_start   | resource | lower | upper |
        | RTD       | 2026-06-01 00:15 | STEAM    | 20    | 90    |
      And a correction changes rt_schedules to
        | rt_market | interval_start   | resource | mw |
        | RTD       | 2026-06-01 00:15 | STEAM    | 80 |
      And the clock advances to <day> 12:00
      When BAA entity A opens rtd_dispatch_control
      Then on the page, "#dispatch_instructions tbody td.number" reads <numbers>

      Examples:
        | day        | numbers             |
        | 2029-08-31 | 100; 20; 90; 0; 15; |
        | 2029-09-01 | nothing             |

  Rule: The ISO selects any of the BAAs

    Background:
      Given the resources
        | resource | baa | pmax | ramp_rate |
        | ONE      | A   | 100  | 1         |
        | TWO      | B   | 100  | 2         |
        | FOUR     | C   | 100  | 4         |
      And unless stated, the rt schedules have
        | rt_market | interval_start   | mw |
        | RTD       | 2026-06-01 00:15 | 50 |
      And the rt schedules
        | resource |
        | ONE      |
        | TWO      |
        | FOUR     |
      And unless stated, the rt economic limits have
        | rt_market | interval_start   | lower | upper |
        | RTD       | 2026-06-01 00:15 | 0     | 100   |
      And the rt economic limits
        | resource |
        | ONE      |
        | TWO      |
        | FOUR     |

    @EIM20-BRQ-020
    Scenario: Two BAAs of three are shown and totalled, with a list for the third
      When the ISO operator opens rtd_dispatch_control?baa=A&baa=C&baa=
      Then the page's dispatch_instructions are
        | resource |
        | ONE      |
        | FOUR     |
      # 5 minutes at 1 + 4 MW a minute.
      And the page's dispatch_instructions totals
        | remaining_ramp_up |
        | 25                |
      And on the page, "select[name=baa] [selected]" reads A; C
      And on the page, "select[name=baa] option:first-child" reads None; None; None
      And on the page, "a.more[href*='dispatch_instructions'][href*='baa=A&baa=C']" reads Open the report

    @EIM20-BRQ-020
    Scenario: An entity that selects another BAA beside its own still gets only its own
      Then BAA entity A gets dispatch_instructions?baa=A&baa=C
        | resource |
        | ONE      |

    Scenario: The report and its downloads keep the selection, in columns of any type
      Then the ISO operator gets dispatch_instructions?remaining_ramp_up=5&remaining_ramp_up=10&interval_start=2026-06-01 00:15&interval_start=2026-06-01 00:20&trade_date=2026-06-01&trade_date=2026-06-02
        | resource |
        | ONE      |
        | TWO      |
      When the ISO operator opens dispatch_instructions?baa=B&baa=C
      Then on the page, "select[name=baa] [selected]" reads B; C
      And on the page, ".files a[href*='baa=B&baa=C']" reads CSV; Excel; Parquet

    Scenario: A display steps through one time at a time
      When the ISO operator opens rtd_dispatch_control?interval_start=2026-06-01 00:15&interval_start=2026-06-01 00:20
      Then it fails with "shows one interval_start at a time"

  Rule: The limits are the run's own

    @EIM20-BRQ-020
    Scenario: Bids, derates, rerates and manual dispatches all narrow the remaining ramp
      Given the nodes
        | node | baa | typical_load |
        | WEST | A   | 100          |
      And unless stated, the resources have
        | node | pmin | pmax | must_run |
        | WEST | 10   | 200  | yes      |
      And the resources
        | resource |
        | DERATED  |
        | CAPPED   |
        | MARGINAL |
        | RERATED  |
        | ORDERED  |
      And unless stated, the rt energy bids have
        | segment |
        | 1       |
      And the rt energy bids
        | resource | to_mw | price |
        | DERATED  | 200   | 10    |
        | CAPPED   | 200   | 10    |
        | MARGINAL | 150   | 20    |
        | RERATED  | 200   | 30    |
        | ORDERED  | 200   | 30    |
      And the rt derates
        | resource | upper | lower |
        | DERATED  | 80    |       |
        | RERATED  |       | 30    |
      And the manual dispatches
        | resource | instruction | goto | mw | begins           | ends             |
        | CAPPED   | M1          | max  | 70 | 2026-06-01 00:00 | 2026-06-01 01:00 |
        | ORDERED  | M2          | min  | 40 | 2026-06-01 00:00 | 2026-06-01 01:00 |
      And the forecasts
        | baa | market | kind   | interval_start   | mw  |
        | A   | RTPD   | demand | 2026-06-01 00:00 | 320 |
        | A   | DAM    | demand | 2026-06-01 00:00 | 320 |
      When RTD runs at 00:50
      And BAA entity A opens rtd_dispatch_control?interval_start=2026-06-01 00:50
      # MARGINAL serves 320 - 80 - 70 - 30 - 40.
      Then the page's dispatch_instructions are
        | resource | dot | lower_limit | upper_limit | remaining_ramp_up | remaining_ramp_down |
        | DERATED  | 80  | 10          | 80          | 0                 | 70                  |
        | CAPPED   | 70  | 10          | 70          | 0                 | 60                  |
        | MARGINAL | 100 | 10          | 150         | 50                | 90                  |
        | RERATED  | 30  | 30          | 200         | 170               | 0                   |
        | ORDERED  | 40  | 40          | 200         | 160               | 0                   |
      And rt_economic_limits has no row for
        | interval_start   |
        | 2026-06-01 00:55 |
