title = Books
greeting = Hello, { $name
farewell = Bye
