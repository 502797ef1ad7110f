required = Pflichtfeld
taken = { $name } ist vergeben
