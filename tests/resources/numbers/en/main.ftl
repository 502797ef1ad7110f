bare = { NUMBER($n) }
at-least-two = { NUMBER($n, minimumFractionDigits: 2) }
at-most-two = { NUMBER($n, maximumFractionDigits: 2) }
padded = { NUMBER($n, minimumIntegerDigits: 3) }
significant = { NUMBER($n, minimumSignificantDigits: 2, maximumSignificantDigits: 3) }
literals = { 1.50 } { 007 } { NUMBER(1.50) } { NUMBER(1.50, maximumFractionDigits: 1) }
exact = { $n ->
    [0] none
    [-1] owed
    [2.50] two and a half
    [9007199254740993] odd
   *[other] { $n }
}
place = { NUMBER($n, type: "ordinal") ->
    [1] winner
    [one] st
   *[other] th
}
cost = { NUMBER($n, minimumFractionDigits: 2, maximumFractionDigits: 2) ->
    [0] free
   *[other] paid
}
