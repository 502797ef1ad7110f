tag = no
