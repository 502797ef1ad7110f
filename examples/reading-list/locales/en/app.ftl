app-title = Reading List
unknown = Unknown
loading = Opening { $file } …

## The list

search-hint = Search by title, author or year
book-count =
    { $count ->
        [one] { $count } book
       *[other] { $count } books
    }
found-count =
    { $total ->
        [one] { $found } of { $total } book
       *[other] { $found } of { $total } books
    }
no-books = No books yet. Add your first one.
no-matches = No book matches the search.
nothing-selected = Choose a book.
add = Add
find = Find
edit = Edit
delete = Delete
undo = Undo
quit = Quit
deleted = Deleted “{ $title }”
saving = Saving …
saved = Saved
not-saved = Not saved: { $cause }. Your changes are kept, and go to a copy if you quit.
changed-elsewhere = another program has changed the file
read-only = the file is read-only
retry = Try again
read-as-windows = This file is not Unicode, so it was read as Windows-1252.

## The form

new-book = New book
edit-book = Edit book
title = Title
first-name = First name
last-name = Last name
year = Year
cover = Cover
cover-hint = optional: the path of a PNG, JPEG or WebP file
optional = optional
title-missing = A book needs a title.
year-invalid = Use up to four digits, such as 1999.
save = Save
cancel = Cancel
discard-question = Discard changes?
discard = Discard
keep-editing = Keep editing

## Settings

settings = Settings
authors = Authors
first-last = First Last
last-first = Last, First
language = Language
theme = Colours
light = Light
dark = Dark
as-system = As the system
done = Done
