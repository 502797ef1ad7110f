app-title = Leseliste
unknown = Unbekannt
loading = { $file } wird geöffnet …

## The list

search-hint = Nach Titel, Name oder Jahr suchen
book-count =
    { $count ->
        [one] { $count } Buch
       *[other] { $count } Bücher
    }
found-count =
    { $total ->
        [one] { $found } von { $total } Buch
       *[other] { $found } von { $total } Büchern
    }
no-books = Noch keine Bücher. Lege das erste an.
no-matches = Kein Buch passt zur Suche.
nothing-selected = Wähle ein Buch.
add = Neu
find = Suchen
edit = Bearbeiten
delete = Löschen
undo = Rückgängig
quit = Beenden
deleted = „{ $title }“ gelöscht
saving = Speichert …
saved = Gespeichert
not-saved = Nicht gespeichert: { $cause }. Deine Änderungen bleiben erhalten und kommen beim Beenden in eine Kopie.
changed-elsewhere = Ein anderes Programm hat die Datei geändert
read-only = Die Datei ist schreibgeschützt
retry = Erneut versuchen
read-as-windows = Diese Datei ist nicht in Unicode und wurde als Windows-1252 gelesen.

## The form

new-book = Neues Buch
edit-book = Buch bearbeiten
title = Titel
first-name = Vorname
last-name = Nachname
year = Jahr
cover = Umschlag
cover-hint = optional: Pfad einer PNG-, JPEG- oder WebP-Datei
optional = optional
title-missing = Ein Buch braucht einen Titel.
year-invalid = Bis zu vier Ziffern, etwa 1999.
save = Speichern
cancel = Abbrechen
discard-question = Änderungen verwerfen?
discard = Verwerfen
keep-editing = Weiter bearbeiten

## Settings

settings = Einstellungen
authors = Namen
first-last = Vorname Nachname
last-first = Nachname, Vorname
language = Sprache
theme = Farben
light = Hell
dark = Dunkel
as-system = Wie das System
done = Fertig
