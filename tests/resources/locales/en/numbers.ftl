miles = { NUMBER($length, maximumFractionDigits: 1) ->
    [one] { NUMBER($length, maximumFractionDigits: 1) } mile
   *[other] { NUMBER($length, maximumFractionDigits: 1) } miles
}
price = { NUMBER($amount, minimumFractionDigits: 2, maximumFractionDigits: 2) }
plain = { NUMBER($amount, minimumFractionDigits: 0) }
