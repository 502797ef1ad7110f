tag = tl
