{-# LANGUAGE UndecidableInstances #-}
import Data.Kind

type family Needs a :: Constraint
type Itself (c :: Constraint) = c

class c a => OfVariable c a -- error: invalid-superclass
class Needs a => OfFamily a -- error: invalid-superclass
class Itself (Hidden a) => Hidden a -- error: invalid-superclass

class Applicative m => Effect m
instance Monad m => Effect m -- error: invalid-superclass

class Applicative m => Action m
instance (Applicative m, Monad m) => Action m
