tag = iw
items = { $n ->
    [two] two
   *[other] other
}
