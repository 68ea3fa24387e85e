measure :: (forall a. [a] -> Int) -> Int
measure size = size "ab" + size [()]

conditional = if True then measure else measure

byClauses True = measure
byClauses False = measure

byGuards flag | flag = measure | otherwise = measure

mixed flag = if flag then 'a' else False -- error: type-mismatch
