tag = pt-BR
