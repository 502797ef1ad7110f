tag = en
inherited = en
