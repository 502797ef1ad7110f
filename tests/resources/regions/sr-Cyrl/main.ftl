tag = sr-Cyrl
