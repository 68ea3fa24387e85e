type family Element a

type instance Element [a] = (Bool :: a -> Element a) -- error: kind-mismatch
