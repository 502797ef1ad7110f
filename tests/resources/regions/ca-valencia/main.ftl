tag = ca-valencia
