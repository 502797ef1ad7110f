tag = zh-CN
