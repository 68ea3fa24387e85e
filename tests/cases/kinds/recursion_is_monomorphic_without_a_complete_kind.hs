import Data.Kind

data Inferred a = Inferred (Inferred Maybe) (Inferred Int) -- error: kind-mismatch

data Annotated (a :: k) = Annotated (Annotated Maybe) (Annotated Int)

type Signed :: k -> Type
data Signed a = Signed (Signed Maybe) (Signed Int)

type family Default (a :: k) :: k where
  Default Int = Bool
  Default 'True = 'False
