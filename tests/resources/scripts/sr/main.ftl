tag = sr
