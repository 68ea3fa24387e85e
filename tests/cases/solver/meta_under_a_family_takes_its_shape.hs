{-# LANGUAGE TypeFamilies #-}
type family Element c
type instance Element [a] = a

elements :: c -> [Element c]
elements = undefined

fix :: (a -> a) -> a
fix f = f (fix f)

-- This needs `c ~ [Element c]`, which every list satisfies.
size = length (fix elements)

type family Deep c
type instance Deep [a] = [Deep a]

deepen :: c -> [Deep c]
deepen = undefined

endless :: Int
endless = length (fix deepen) -- error: ambiguous-type
