tag = zh-Hant
