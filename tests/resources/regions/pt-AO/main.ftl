tag = pt-AO
