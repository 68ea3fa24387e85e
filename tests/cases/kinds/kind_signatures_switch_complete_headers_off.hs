{-# LANGUAGE PolyKinds, StandaloneKindSignatures #-}

type family Unsigned (a :: k) :: k where -- error: kind-mismatch
  Unsigned True = False

type Signed :: k -> k
type family Signed a where
  Signed True = False
