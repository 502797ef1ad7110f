bare = { NUMBER($n) }
