tag = fil
