tag = he
