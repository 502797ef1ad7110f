tag = id
