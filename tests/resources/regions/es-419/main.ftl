tag = es-419
inherited = es-419
