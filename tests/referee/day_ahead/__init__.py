"""The IFM and RUC, stated once and used to judge a run, to solve a market and to test its prices."""
