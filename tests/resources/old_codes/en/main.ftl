tag = en
items = { $n ->
    [two] two
   *[other] other
}
