{-# LANGUAGE RankNTypes, TypeFamilies, RoleAnnotations, FlexibleContexts, GADTs, QuantifiedConstraints #-}
import Data.Coerce

newtype Age = Age Int
newtype Action a = Action (IO a)
newtype Poly a = Poly (forall b. Show b => b -> a)
newtype Fix f = Fix (f (Fix f))
newtype Loop a = Loop (Loop a)
data Tagged tag a = Tagged a
data Wrap f = Wrap (f Int)

type role Sorted nominal
data Sorted a = Sorted [a]

data family D a
newtype instance D Int = DInt Bool

deep :: [(Age, Int -> Age)] -> [(Int, Age -> Int)]
deep = coerce

phantom :: Tagged Bool Age -> Tagged Char Int
phantom = coerce

partial :: Wrap Action -> Wrap IO
partial = coerce

quantified :: Poly Age -> Poly Int
quantified = coerce

unrolled :: Fix Maybe -> Maybe (Fix Maybe)
unrolled = coerce

looping :: Loop Age -> Loop Int
looping = coerce

instanceOfFamily :: D Int -> Bool
instanceOfFamily = coerce

underEquality :: a ~ Age => [a] -> [Int]
underEquality = coerce

chain :: (Coercible a b, Coercible c b) => b -> [a] -> [c]
chain _ = coerce

takenApart :: Coercible [a] [Age] => a -> Int
takenApart = coerce

towardsList :: Coercible a [b] => b -> a -> [Tagged () b] -> [b]
towardsList _ x _ = coerce x

functions :: Coercible f g => f a -> g a
functions = coerce

representational :: (forall a b. Coercible a b => Coercible (m a) (m b)) => m Age -> m Int
representational = coerce

nominal :: Sorted Age -> Sorted Int
nominal = coerce -- error: cannot-coerce

unknownFunctor :: m Age -> m Int
unknownFunctor = coerce -- error: cannot-coerce

unrelated :: Age -> Bool
unrelated = coerce -- error: cannot-coerce

fromItself :: Loop a -> Int
fromItself = coerce -- error: cannot-coerce

-- A newtype may ignore its argument.
notInjective :: Coercible (Loop a) (Loop b) => a -> b
notInjective = coerce -- error: cannot-coerce
