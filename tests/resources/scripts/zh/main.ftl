tag = zh
