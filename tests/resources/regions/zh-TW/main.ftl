tag = zh-TW
inherited = zh-TW
