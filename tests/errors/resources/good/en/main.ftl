unread-books = { $count ->
    [one] One unread book
   *[other] { $count } unread books
}
