type family Element a
type instance Element [a] = [[a]]

elements :: a -> [Element a]
elements = undefined

-- `a ~ [Element a]` reduces to `Element a ~ [[Element a]]`, so it is no context to infer.
both x = [x, elements x] -- error: infinite-type
