"""STUC, RTPD and RTD, as appendix 6.4 of FRPDY states them."""
