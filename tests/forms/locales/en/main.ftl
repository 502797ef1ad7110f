required = Required
taken = { $name } is taken
