tag = es-MX
