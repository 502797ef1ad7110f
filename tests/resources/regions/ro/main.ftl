tag = ro
