amount = { $n ->
    [zero] zero
    [one] one
    [two] two
    [few] few
    [many] many
   *[other] other
}
rank = { $n }{ NUMBER($n, type: "ordinal") ->
    [one] st
    [two] nd
    [few] rd
   *[other] th
}
stars = { NUMBER($n, minimumFractionDigits: 1) ->
    [one] one
   *[other] other
}
