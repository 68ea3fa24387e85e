import Data.Proxy

data Tag a where
  Number :: (a ~ Int) => Tag a
  Many :: (a ~ [b]) => b -> Tag a

many :: Proxy ('Many 'True :: Tag [Bool])
many = Proxy

number :: Proxy ('Number :: Tag Bool) -- error: kind-mismatch
number = Proxy

applied :: Number a -> Int -- error: kind-mismatch
applied _ = 0
