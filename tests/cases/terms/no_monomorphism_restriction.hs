{-# LANGUAGE NoMonomorphismRestriction #-}
plus = (+)

both :: (Int, Double)
both = (plus 1 2, plus 1 2)
