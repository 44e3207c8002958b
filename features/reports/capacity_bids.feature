Feature: Default, mitigated and final capacity bids

  Background:
    Given the resources
      | resource | sc    |
      | GAS      | ALDER |
      | HYDRO    | BIRCH |
    And the clean capacity bids
      | resource | product | hour | mw | price | origin    |
      | GAS      | IRU     | 1    | 20 | 50    | submitted |
      | GAS      | IRD     | 1    | 15 | 40    | submitted |
      | GAS      | RCU     | 1    | 30 | 200   | extended  |
      | GAS      | RCD     | 1    | 10 | 90    | submitted |
      | GAS      | SR      | 1    | 5  | 7     | submitted |
      | HYDRO    | IRU     | 1    | 25 | 45    | submitted |
    And the mitigated capacity price
      | resource | product | hour | value |
      | GAS      | IRU     | 1    | 35    |
      | GAS      | RCU     | 1    | 200   |
      | HYDRO    | IRU     | 1    | 45    |
    And the mitigated rc price
      | resource | product | hour | value |
      | GAS      | RCU     | 1    | 55    |
      | GAS      | RCD     | 1    | 90    |

  @DAME-BRQ-10680 @DAME-BRQ-11420
  Scenario: An SC gets the day's default bids of its own resources, and FERC gets them all
    Given the default availability bids
      | resource | product | option     | mw | price |
      | GAS      | IRU     | negotiated | 60 | 30    |
      | GAS      | IRD     | calculated | 60 | 51    |
      | GAS      | RCU     | calculated | 60 | 52    |
      | GAS      | RCD     | calculated | 60 | 53    |
      | HYDRO    | IRU     | calculated | 80 | 55    |
    Then SC ALDER gets default_availability_bid_curves
      | trade_date | resource | product | mw | price | option     |
      | 2026-06-01 | GAS      | IRU     | 60 | 30    | negotiated |
      | 2026-06-01 | GAS      | IRD     | 60 | 51    | calculated |
      | 2026-06-01 | GAS      | RCU     | 60 | 52    | calculated |
      | 2026-06-01 | GAS      | RCD     | 60 | 53    | calculated |
    And FERC gets default_availability_bid_curves?product=IRU
      | resource | mw | price |
      | GAS      | 60 | 30    |
      | HYDRO    | 80 | 55    |
    And FERC gets default_availability_bid_curves with just the columns trade_date, resource, product, mw, price, option
    And the public is refused default_availability_bid_curves

  @DAME-BRQ-10700
  Scenario: An SC gets the bids that were lowered, with a correction beside the original
    Given a correction changes the mitigated rc price to
      | resource | product | value |
      | GAS      | RCU     | 60    |
    Then SC ALDER gets mitigated_capacity_bids
      | resource | hour | product | market_pass | mw | clean_price | mitigated_price | version   |
      | GAS      | 1    | IRU     | IFM-MPM     | 20 | 50          | 35              | original  |
      | GAS      | 1    | RCU     | RUC-MPM     | 30 | 200         | 55              | original  |
      | GAS      | 1    | RCU     | RUC-MPM     | 30 | 200         | 60              | corrected |
    And SC BIRCH gets no rows of mitigated_capacity_bids
    And the public is refused mitigated_capacity_bids

  @DAME-BRQ-11420
  Scenario: FERC gets every clean IR and RC bid with its final price and mitigation flag
    Then FERC gets ferc_capacity_bids
      | resource | sc    | product | origin    | mw | clean_price | final_price | mitigated |
      | GAS      | ALDER | IRU     | submitted | 20 | 50          | 35          | yes       |
      | GAS      | ALDER | IRD     | submitted | 15 | 40          | 40          | no        |
      | GAS      | ALDER | RCU     | extended  | 30 | 200         | 55          | yes       |
      | GAS      | ALDER | RCD     | submitted | 10 | 90          | 90          | no        |
      | HYDRO    | BIRCH | IRU     | submitted | 25 | 45          | 45          | no        |
    And FERC gets ferc_capacity_bids with just the columns trade_date, resource, product, hour, sc, origin, mw, clean_price, final_price, mitigated, version
    And SC ALDER is refused ferc_capacity_bids
