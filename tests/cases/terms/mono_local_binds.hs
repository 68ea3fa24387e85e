{-# LANGUAGE GADTs #-}
closed x = let tag y = (y, y); again z = tag z in (again x, again True, again 'a')

open x = let tag y = (x, y) in (tag True, tag 'a') -- error: type-mismatch
