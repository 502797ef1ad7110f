bare = { NUMBER($n) }
grouped = { NUMBER($n, useGrouping: "true") }
