tag = en
