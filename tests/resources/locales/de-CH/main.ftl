welcome = Grüezi im { -app }
