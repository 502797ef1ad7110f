tag = in
