type Identity = forall a. a -> a
type Consumer a = a -> Int
type List a = [a]

consume :: Consumer (Identity -> Identity)
consume _ = 0

direct :: Maybe (forall a. a) -- error: impredicative-type
direct = Nothing

paired :: (Identity, Int) -- error: impredicative-type
paired = undefined

expanded :: List Identity -- error: impredicative-type
expanded = []

type family Result a
type instance Result Int = forall a. a -- error: impredicative-type
