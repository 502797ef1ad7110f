tag = pt
