@DAME-BRQ-01220
Feature: Grid management charge rates
  CISO is the ISO's own BAA, PACE is in EDAM, and NEVP is only in the WEIM. The amounts are placeholders.

  Background:
    Given the baas
      | baa  | edam_flag |
      | CISO | no        |
      | PACE | yes       |
      | NEVP | no        |

  Scenario: Through 2025 there is one system operations rate
    Given the trade date is 2025-12-31
    Then gmc_rates is
      | baa  | gmc_code | value |
      | CISO | MKTSVC   | 0.150 |
      | CISO | SYSOPR   | 0.200 |
      | PACE | MKTSVC   | 0.150 |
      | PACE | SYSOPR   | 0.200 |
      | NEVP | MKTSVC   | 0.150 |
      | NEVP | ESYSOPR  | 0.100 |

  Scenario: From 2026 it is split in two, and only the ISO's BAA pays for BAA services
    Given the trade date is 2026-01-01
    Then gmc_rates is
      | baa  | gmc_code | value |
      | CISO | MKTSVC   | 0.150 |
      | CISO | SYSOPRTD | 0.120 |
      | CISO | SYSOPBAA | 0.100 |
      | PACE | MKTSVC   | 0.150 |
      | PACE | SYSOPRTD | 0.120 |
      | NEVP | MKTSVC   | 0.150 |
      | NEVP | ESYSOPR  | 0.120 |

  Scenario: The WEIM rate follows that of real-time dispatch
    Given posted_gmc_rate[SYSOPRTD] is 0.3
    Then gmc_rates includes
      | baa  | gmc_code | value |
      | NEVP | ESYSOPR  | 0.3   |
