bare = { NUMBER($n) }
grouped = { NUMBER($n, useGrouping: "true") }
plain = { $n } { 2.5 } { NUMBER($n) }
nested = { NUMBER(NUMBER($n, useGrouping: "true"), minimumFractionDigits: 2) } { NUMBER(grouped) }
hours = { NUMBER($n, maximumFractionDigits: 1, useGrouping: "true") ->
    [1.5] anderthalb Stunden
    [1000] tausend Stunden
    [one] eine Stunde
   *[other] { NUMBER($n, maximumFractionDigits: 1) } Stunden
}
