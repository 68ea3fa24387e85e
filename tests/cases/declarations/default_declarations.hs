default (Int, Float, Bool) -- error: missing-instance

half = 1 / 2
text = show 1

check :: Float
check = half
