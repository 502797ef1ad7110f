bare = { NUMBER($n) }
grouped = { NUMBER($n, useGrouping: "true") }
hours = { NUMBER($n) ->
    [1] exactly
    [few] few
   *[other] other
}
