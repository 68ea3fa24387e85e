import Data.Kind

data Stack (ts :: [Type]) where
  Bottom :: Stack [] -- error: kind-mismatch
  Push :: t -> Stack ts -> Stack (t : ts)

flag :: Stack [Bool]
flag = Push True Bottom
