import Data.Kind

data Stack (ts :: [Type]) where
  Bottom :: Stack '[]
  Push :: t -> Stack ts -> Stack (t : ts)

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t : ts) = (c t, All c ts)

same :: Stack ts -> Bool
same Bottom = True
same (Push top rest) = top == top && same rest -- error: missing-constraint
