bare = { NUMBER($n) }
grouped = { NUMBER($n, useGrouping: "true") }
choices = { NUMBER($n, useGrouping: "auto") } { NUMBER($n, useGrouping: "always") } { NUMBER($n, useGrouping: "min2") } { NUMBER($n, useGrouping: "false") }
plain = { $n } { 2.5 } { NUMBER($n) }
hours = { NUMBER($n, maximumFractionDigits: 1) } hours
nested = { NUMBER(NUMBER($n, useGrouping: "true"), minimumFractionDigits: 2) } { NUMBER(grouped) }
english = { NUMBER($n, useGrouping: "true") } miles
