import Data.Kind

type First a b = a
type family F a
type family G a :: Type -> Type

type instance G Int b = Int -- error: invalid-equation
type instance F (First Int b) = b -- error: invalid-equation
type instance forall a b. F [a] = Int -- error: invalid-equation
type instance F (Maybe (F a)) = Int -- error: family-in-pattern
type instance forall b. F (First Char (F b)) = Int

instance Show (F a) -- error: family-in-pattern
