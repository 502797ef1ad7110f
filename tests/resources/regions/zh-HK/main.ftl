tag = zh-HK
