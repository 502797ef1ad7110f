tag = yi
