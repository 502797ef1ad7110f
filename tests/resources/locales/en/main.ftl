-app = Shelf
welcome = Welcome to { -app }
greeting = { $title } { $name }
oranges = { $count ->
    [one] orange
   *[other] oranges
}
files = { $count } files
basket = { greeting } has { oranges }
save = Save
    .hint = Saves to { $type }
