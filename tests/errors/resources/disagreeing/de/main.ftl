titel = Bücher
greeting = Hallo, { $nam }
