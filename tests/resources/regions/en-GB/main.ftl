tag = en-GB
