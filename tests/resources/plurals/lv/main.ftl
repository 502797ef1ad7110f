amount = { $n ->
    [zero] zero
    [one] one
    [two] two
    [few] few
    [many] many
   *[other] other
}
stars = { NUMBER($n, minimumFractionDigits: 2) ->
    [zero] zero
    [one] one
   *[other] other
}
