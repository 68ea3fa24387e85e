{-# LANGUAGE TypeFamilies, TypeOperators, FlexibleContexts, FlexibleInstances,
             MultiParamTypeClasses, RankNTypes, DeriveFunctor, DeriveFoldable,
             DeriveTraversable, UndecidableInstances, StandaloneDeriving,
             ExistentialQuantification, ScopedTypeVariables #-}
-- Seminar on datatype-generic programming: sums of products, fixed points,
-- free monads and lenses.
module Generic where

import Control.Applicative (Const (..))
import Control.Arrow ((&&&), (>>>))
import Control.Monad ((<=<))
import Data.Bifunctor (first)
import Data.Function ((&))
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty ((:|)))
import qualified Data.List.NonEmpty as NE
import Data.Monoid

----------------------------------------------------------------
-- 1. Pattern functors

infixr 5 :+:
infixr 6 :*:

data    U         r = U                  deriving (Functor, Foldable, Traversable)
newtype K a       r = K a                deriving (Functor, Foldable, Traversable)
newtype I         r = I r                deriving (Functor, Foldable, Traversable)
data    (f :+: g) r = L (f r) | R (g r)  deriving (Functor, Foldable, Traversable)
data    (f :*: g) r = f r :*: g r        deriving (Functor, Foldable, Traversable)

class Functor (PF a) => Regular a where
  type PF a :: * -> *
  from :: a -> PF a a
  to   :: PF a a -> a

instance Regular [a] where
  type PF [a] = U :+: K a :*: I
  from []       = L U
  from (x : xs) = R (K x :*: I xs)
  to (L U)              = []
  to (R (K x :*: I xs)) = x : xs

data Tree a = Tip a | Tree a `Bin` Tree a deriving (Show, Functor)

instance Regular (Tree a) where
  type PF (Tree a) = K a :+: I :*: I
  from (Tip a)     = L (K a)
  from (l `Bin` r) = R (I l :*: I r)
  to (L (K a))         = Tip a
  to (R (I l :*: I r)) = Bin l r

fold :: Regular a => (PF a b -> b) -> a -> b
fold algebra = algebra . fmap (fold algebra) . from

unfold coalgebra = to . fmap (unfold coalgebra) . coalgebra

depth :: (Regular a, Foldable (PF a)) => a -> Int
depth = fold (succ . foldr max 0)

class GEq f where
  geq :: (r -> r -> Bool) -> f r -> f r -> Bool

instance GEq U where geq _ _ _ = True
instance Eq a => GEq (K a) where geq _ (K a) (K b) = a == b
instance GEq I where geq eq (I a) (I b) = a `eq` b
instance (GEq f, GEq g) => GEq (f :+: g) where
  geq eq (L a) (L b) = geq eq a b
  geq eq (R a) (R b) = geq eq a b
  geq _  _     _     = False
instance (GEq f, GEq g) => GEq (f :*: g) where
  geq eq (a :*: b) (c :*: d) = geq eq a c && geq eq b d

equal x y = geq equal (from x) (from y)

instance Eq a => Eq (Tree a) where (==) = equal

----------------------------------------------------------------
-- 2. Fixed points

newtype Fix f = In { out :: f (Fix f) }
deriving instance Show (f (Fix f)) => Show (Fix f)

type Algebra f a = f a -> a

cata :: Functor f => Algebra f a -> Fix f -> a
cata f = out >>> fmap (cata f) >>> f

cataM :: (Traversable f, Monad m) => (f a -> m a) -> Fix f -> m a
cataM f = f <=< traverse (cataM f) . out

para :: Functor f => (f (Fix f, a) -> a) -> Fix f -> a
para f = f . fmap (id &&& para f) . out

data ExprF r = Val Int | Add r r | Many [r] deriving (Show, Functor, Foldable, Traversable)

value :: Fix ExprF -> Int
value = cata algebra where
  algebra (Val n) = n
  algebra other   = getSum (foldMap Sum other)

shown = show (In (Add (In (Val 1)) (In (Many []))))

newtype Church = Church (forall a. (a -> a) -> a -> a)

two :: Church
two = Church (\s -> s . s)

power :: Church -> Church -> Church
power (Church m) (Church n) = Church (n m)

data Stream a = forall s. Stream s (s -> (a, s))

instance Functor Stream where
  fmap f (Stream s next) = Stream s (first f . next)

heads :: forall a. Stream a -> NonEmpty a
heads (Stream (seed :: s) next) = go seed
  where go :: s -> NonEmpty a
        go s = let (a, s') = next s in a :| NE.toList (go s')

----------------------------------------------------------------
-- 3. Free monads

data Free f a = Pure a | Free (f (Free f a)) deriving Functor

instance Functor f => Applicative (Free f) where
  pure = Pure
  Pure f <*> x = f <$> x
  Free g <*> x = Free ((<*> x) <$> g)

instance Functor f => Monad (Free f) where
  Pure a >>= k = k a
  Free m >>= k = Free (fmap (>>= k) m)

type f ~> g = forall x. f x -> g x

interpret :: Monad m => (f ~> m) -> Free f ~> m
interpret _   (Pure a) = return a
interpret phi (Free m) = phi m >>= interpret phi

data Console k = Say String k | Ask (String -> k) deriving Functor

console :: Console ~> IO
console (Say s k) = k <$ putStrLn s
console (Ask k)   = k <$> getLine

echo = interpret console $ do
  line <- Free (Ask Pure)
  Free (Say (reverse line) (Pure ()))

----------------------------------------------------------------
-- 4. Lenses

type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t
type Lens' s a = Lens s s a a

lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens get set f s = set s <$> f (get s)

_1 :: Lens (a, c) (b, c) a b
_1 f (a, c) = (\b -> (b, c)) <$> f a

data Point = Point { _x, _y :: Double } deriving Show

x :: Lens' Point Double
x = lens _x (\p v -> p { _x = v })

infixl 8 ^.
s ^. l = getConst (l Const s)

infixr 4 %~
(%~) :: Lens s t a b -> (a -> b) -> s -> t
l %~ f = runIdentity . l (Identity . f)

moved = ((Point 0 0, 'p') & _1 . x %~ (+ 1)) ^. _1 . x

toListOf l = flip appEndo [] . getConst . l (Const . Endo . (:))
