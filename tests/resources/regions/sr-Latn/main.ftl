tag = sr-Latn
