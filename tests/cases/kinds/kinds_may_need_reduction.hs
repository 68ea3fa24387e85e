import Data.Kind

type family KindOf a
type instance KindOf Int = Type -> Type

same :: forall (f :: KindOf Int). f Bool -> f Bool
same x = x

data Stuck (a :: KindOf Bool) = Stuck a -- error: kind-mismatch
