item(2)
