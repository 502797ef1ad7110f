title = Books
greeting = Hello, { $name }
about = About { -app }
title = Again
loop = { loop }
locale = English
day = { DATE($when) }
