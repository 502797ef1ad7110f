tag = es
inherited = es
