Feature: Flexible ramp demand curves

  Background:
    Given the zones
      | zone | baa |
      | A    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | CITY | A   | A    | 1            |
    And the forecasts
      | baa | market | kind   | interval_start   | mw |
      | A   | RTD    | demand | 2026-06-01 00:00 | 50 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 50 |

  Scenario Outline: A supplied curve is sorted, and serves each interval of its own market
    Given unless stated, the frp demand curves have
      | baa | direction   |
      | A   | <direction> |
    And the frp demand curves
      | horizon | step | to_mw    | price |
      | RTD     | 1    | <sign>30 | 10    |
      | RTD     | 2    | <sign>10 | 90    |
      | RTD     | 3    | <sign>20 | 40    |
      | RTPD    | 1    | <sign>50 | 70    |
    Then frp_curves includes
      | horizon | direction   | interval_start   | step | to_mw | price |
      | RTD     | <direction> | 2026-06-01 00:00 | 1    | 10    | 90    |
      | RTD     | <direction> | 2026-06-01 00:55 | 1    | 10    | 90    |
      | RTD     | <direction> | 2026-06-01 00:55 | 2    | 20    | 40    |
      | RTD     | <direction> | 2026-06-01 00:55 | 3    | 30    | 10    |
      | RTPD    | <direction> | 2026-06-01 00:45 | 1    | 50    | 70    |
    And frp_curve_is_in_order finds
      | horizon | direction   | outcome |
      | RTD     | <direction> | warning |

    @FRPDY-BRQ070 @FRPDY-BRQ111E
    Examples: FRU
      | direction | sign |
      | up        |      |

    @FRPDY-BRQ071 @FRPDY-BRQ111F
    Examples: FRD
      | direction | sign |
      | down      | -    |

  Scenario Outline: A price that rises with the MW is put in order, and so are steps that are not counted from 1
    Given a day of 5 hours
    And unless stated, the frp demand curves have
      | horizon | baa | direction   |
      | RTD     | A   | <direction> |
    And the frp demand curves
      | hour | step | to_mw    | price |
      | 1    | 1    | <sign>10 | 20    |
      | 1    | 2    | <sign>20 | 60    |
      | 2    | 0    | <sign>10 | 60    |
      | 2    | 5    | <sign>20 | 20    |
      | 3    | 1    | <sign>20 | 60    |
      | 3    | 2    | <sign>10 | 20    |
      | 4    | 1    | <sign>10 | 60    |
      | 4    | 2    | <sign>20 | 20    |
      | 5    | 1    | <sign>10 | 60    |
      | 5    | 3    | <sign>20 | 20    |
    Then ordered_frp_curves includes
      | step | to_mw | price |
      | 1    | 10    | 60    |
      | 2    | 20    | 20    |
    And frp_curve_is_in_order finds
      | hour |
      | 1    |
      | 2    |
      | 3    |
      | 5    |

    @FRPDY-BRQ072
    Examples: FRU prices
      | direction | sign |
      | up        |      |

    @FRPDY-BRQ073
    Examples: FRD prices
      | direction | sign |
      | down      | -    |

  Scenario Outline: An hour without a curve keeps the last one, whether that was fitted or supplied
    Given a day of 6 hours
    And unless stated, the uncertainty demand curves have
      | horizon | baa | direction   | step |
      | RTPD    | A   | <direction> | 1    |
    And the uncertainty demand curves
      | interval_start   | to_mw | price |
      | 2026-06-01 01:00 | 11    | 81    |
      | 2026-06-01 01:15 | 12    | 82    |
      | 2026-06-01 01:30 | 13    | 83    |
      | 2026-06-01 01:45 | 14    | 84    |
      | 2026-06-01 03:00 | 15    | 85    |
    And the frp demand curves
      | horizon | baa | direction   | hour | step | to_mw    | price |
      | RTPD    | A   | <direction> | 4    | 1    | <sign>20 | 60    |
      | RTPD    | A   | <direction> | 4    | 2    | <sign>30 | 50    |
    Then frp_curves includes
      | interval_start   | step | to_mw | price |
      | 2026-06-01 01:15 | 1    | 12    | 82    |
      | 2026-06-01 02:00 | 1    | 14    | 84    |
      | 2026-06-01 03:00 | 1    | 20    | 60    |
      | 2026-06-01 05:45 | 2    | 30    | 50    |
    And frp_curves has no row for
      | interval_start   |
      | 2026-06-01 00:45 |

    @FRPDY-BRQ072
    Examples: The last FRU curve
      | direction | sign |
      | up        |      |

    @FRPDY-BRQ073
    Examples: The last FRD curve
      | direction | sign |
      | down      | -    |

  Scenario Outline: The curve is cut or stretched to the requirement, read backward and capped at the penalty
    Given the frp_estimates
      | horizon | interval_start   | direction   | area     | kind   | mw | factor | is_modelled |
      | RTD     | 2026-06-01 00:50 | <direction> | EIM_AREA | demand | 15 | 1      | yes         |
      | RTD     | 2026-06-01 00:55 | <direction> | EIM_AREA | demand | 50 | 1      | yes         |
    And unless stated, the frp demand curves have
      | horizon | baa | direction   |
      | RTD     | A   | <direction> |
    And the frp demand curves
      | step | to_mw    | price |
      | 1    | <sign>10 | 400   |
      | 2    | <sign>20 | 40    |
      | 3    | <sign>30 | 10    |
    When RTD runs at 00:50
    Then in that run, ir_surplus_curve is
      | hour | from_surplus | to_surplus | price |
      | 1    | 0            | 5          | 40    |
      | 1    | 5            | 15         | <cap> |
      | 2    | 0            | 30         | 10    |
      | 2    | 30           | 40         | 40    |
      | 2    | 40           | 50         | <cap> |

    @FRPDY-BRQ070 @FRPDY-BRQ072
    Examples: FRU surplus
      | direction | sign | cap |
      | up        |      | 247 |

    @FRPDY-BRQ071 @FRPDY-BRQ073
    Examples: FRD surplus
      | direction | sign | cap |
      | down      | -    | 155 |

  @FRPDY-BRQ073A
  Scenario Outline: Ramp is bought while the curve is above its cost, and a raised bid cap doubles it up to the penalty
    Given energy_bid_cap is <bid cap>
    And the resources
      | resource | node | resource_type | pmax |
      | HYDRO    | CITY | ngr           | 50   |
      | IMPORT   | CITY | import_15min  | 100  |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 50    | 10    |
      | IMPORT   | 1       | 100   | 40    |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | up        | 30 |
    And unless stated, the frp demand curves have
      | horizon | baa | direction |
      | RTPD    | A   | up        |
    And the frp demand curves
      | step | to_mw | price |
      | 1    | 10    | 200   |
      | 2    | 20    | 20    |
      | 3    | 30    | 5     |
    When RTPD runs at 00:45
    # Only HYDRO can hold ramp, and each MW that it holds back costs 40 - 10.
    Then in that run, ir_surplus_curve is
      | step | price    |
      | 1    | <first>  |
      | 2    | <second> |
      | 3    | <third>  |
    And rt_frp_awards includes
      | resource | direction | mw       |
      | HYDRO    | up        | <bought> |

    Examples:
      | bid cap | first | second | third | bought |
      | 1000    | 200   | 20     | 5     | 10     |
      | 1001    | 247   | 40     | 10    | 20     |
