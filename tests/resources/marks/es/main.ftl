bare = { NUMBER($n) }
grouped = { NUMBER($n, useGrouping: "true") }
choices = { NUMBER($n, useGrouping: "auto") } { NUMBER($n, useGrouping: "always") } { NUMBER($n, useGrouping: "min2") } { NUMBER($n, useGrouping: "false") }
