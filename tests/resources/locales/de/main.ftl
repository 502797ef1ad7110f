-app = Regal
welcome = Willkommen im { -app }
greeting = Grüße, { $title } { $name }
save = Speichern
