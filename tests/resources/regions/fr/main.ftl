tag = fr
