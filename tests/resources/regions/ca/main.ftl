tag = ca
