-app = Shelf
    .gender = neuter
app = The { -app } app
NUMBER = number
oranges = { $count } { $count ->
    [one] orange
   *[other] oranges
}
basket = { oranges }
save = Save
    .hint = Saves in { -app }
help = { save.hint }
pronoun = { -app.gender ->
    [neuter] it
   *[other] that
}

-inner = { $case ->
    [upper] INNER
   *[lower] inner
}
-outer = { $case } { -inner } { -inner(case: "upper") } { $case }
scoped = { -outer(case: "upper") } { $case }
-leaky = { -app } { $case ->
    [upper] leaked
   *[lower] kept out
}
guarded = { -leaky } { $case }
-fruit = { oranges }
literal = { -fruit(count: 1) }, { -fruit(count: 1.0) }
passed = { $n }: { -fruit(count: NUMBER($n)) }
escapes = { "\{\\{\"\u00e9" }

ten = { $x }{ $x }{ $x }{ $x }{ $x }{ $x }{ $x }{ $x }{ $x }{ $x }
hundred = { ten }{ ten }{ ten }{ ten }{ ten }{ ten }{ ten }{ ten }{ ten }{ ten }
many = { hundred }{ hundred }{ hundred }
