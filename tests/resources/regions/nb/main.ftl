tag = nb
