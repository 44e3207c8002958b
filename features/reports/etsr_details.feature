Feature: ETSR details and locks
  Four BAAs lie in a row: A, B, C, D.

  Background:
    Given the baas
      | baa |
      | A   |
      | B   |
      | C   |
      | D   |
    And the transfer paths
      | path    | from_baa | to_baa | transfer_type | transfer_limit | reverse_limit |
      | WATCHED | A        | B      | dynamic       | 100            | 80            |
      | BACK    | B        | A      | dynamic       | 60             | 50            |
      | STATIC  | A        | B      | static        | 40             | 40            |
      | BASE    | A        | B      | base          | 30             | 30            |
      | BC      | B        | C      | dynamic       | 20             | 20            |
      | CD      | C        | D      | dynamic       | 10             | 10            |

  @EIM20-BRQ-060 @EIM20-BRQ-070
  Scenario Outline: Each market has its own display of a BAA's ETSRs, and dispatch control has their deltas
    Given the threshold paths
      | path    |
      | WATCHED |
      | STATIC  |
    And unless stated, the rt transfers have
      | rt_market | interval_start   |
      | <market>  | 2026-06-01 00:30 |
    And the rt transfers
      | interval_start      | path    | mw |
      | 2026-06-01 <before> | WATCHED | 50 |
      | 2026-06-01 <before> | BACK    | 10 |
      | 2026-06-01 <before> | STATIC  | 20 |
      | 2026-06-01 <before> | BASE    | 5  |
      | 2026-06-01 <before> | BC      | 9  |
    And the rt transfers
      | path    | mw | base | shadow_price |
      | WATCHED | 70 | 15   | 0            |
      | BACK    | 60 | 2    | 12           |
      | STATIC  | 24 | 0    | 0            |
      | BASE    | 6  | 6    | 0            |
      | BC      | 7  | 0    | 0            |
    And the rt transfers
      | interval_start   | path    | binding | mw |
      | 2026-06-01 00:45 | WATCHED | no      | 99 |
    When BAA entity A opens <details>
    Then the page's etsr_details are
      | path    | adjacent_baa | etsr_type | base | dot | delta | import_limit | export_limit | shadow_price |
      | WATCHED | B            | dynamic   | 15   | 70  | 20    | 80           | 100          | 0            |
      | BACK    | B            | dynamic   | -2   | -60 | -50   | 60           | 50           | 12           |
      | STATIC  | B            | static    | 0    | 24  | 4     | 40           | 40           | 0            |
      | BASE    | B            | base      | 6    | 6   | 1     | 30           | 30           | 0            |
    When BAA entity B opens <control>
    # Toward A: -(20 - 50 + 4 + 1), and -20 on the one dynamic path under the threshold limit. None toward C is.
    Then the page's etsr_deltas are
      | baa | adjacent_baa | dynamic | static | base | dot | delta | threshold_delta |
      | B   | A            | -10     | -24    | -6   | -40 | 25    | -20             |
      | B   | C            | 7       | 0      | 0    | 7   | -2    |                 |
    When the ISO operator opens <details>?baa=C&interval_start=2026-06-01 <before>
    Then the page's etsr_deltas are
      | baa | adjacent_baa | dot | delta | threshold_delta |
      | C   | B            | -9  |       |                 |
    And BAA entity D gets no rows of etsr_details
    And SC A is refused <details>
    When the ISO operator opens <other>
    Then the page's etsr_details is empty

    Examples:
      | market | before | details           | control               | other             |
      | RTD    | 00:25  | rtd_etsr_details  | rtd_dispatch_control  | rtpd_etsr_details |
      | RTPD   | 00:15  | rtpd_etsr_details | rtpd_dispatch_control | rtd_etsr_details  |

  @EIM20-BRQ-060
  Scenario: There is no delta from a target that was only advised
    Given the rt transfers
      | rt_market | interval_start   | path    | binding | mw |
      | RTD       | 2026-06-01 00:00 | WATCHED | no      | 50 |
      | RTD       | 2026-06-01 00:00 | BACK    | yes     | 10 |
      | RTD       | 2026-06-01 00:05 | WATCHED | yes     | 70 |
      | RTD       | 2026-06-01 00:05 | BACK    | yes     | 15 |
    When BAA entity A opens rtd_etsr_details
    Then the page's etsr_details are
      | path    | delta |
      | WATCHED |       |
      | BACK    | -5    |
    And the page's etsr_deltas are
      | dot | delta |
      | 55  |       |

  @EIM20-BRQ-050
  Scenario: A BAA sees the locks of its own paths and of its neighbours', with their reasons
    Given the transfer locks
      | path    | interval_start   | mw | reason      |
      | WATCHED | 2026-06-01 00:00 |    | Contingency |
      | WATCHED | 2026-06-01 00:05 |    | Contingency |
      | WATCHED | 2026-06-01 00:10 |    | Tagging     |
      | WATCHED | 2026-06-01 00:15 | 30 | Tagging     |
      | WATCHED | 2026-06-01 00:40 | 30 | Tagging     |
      | BC      | 2026-06-01 00:20 | 0  | Line work   |
      | CD      | 2026-06-01 00:20 | 5  |             |
    When BAA entity A opens rtd_etsr_details
    Then the page's etsr_locks are
      | path    | exporter | importer | locked_from      | locked_until     | locked_at | reason      |
      | WATCHED | A        | B        | 2026-06-01 00:00 | 2026-06-01 00:10 |           | Contingency |
      | WATCHED | A        | B        | 2026-06-01 00:10 | 2026-06-01 00:15 |           | Tagging     |
      | WATCHED | A        | B        | 2026-06-01 00:15 | 2026-06-01 00:20 | 30        | Tagging     |
      | WATCHED | A        | B        | 2026-06-01 00:40 | 2026-06-01 00:45 | 30        | Tagging     |
      | BC      | B        | C        | 2026-06-01 00:20 | 2026-06-01 00:25 | 0         | Line work   |
    When BAA entity D opens rtpd_etsr_details
    Then the page's etsr_locks are
      | path | reason    |
      | BC   | Line work |
      | CD   |           |
    And the public is refused etsr_locks
