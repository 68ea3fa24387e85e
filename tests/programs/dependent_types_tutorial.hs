{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE ConstraintKinds #-}
{-# LANGUAGE DataKinds #-}
{-# LANGUAGE DeriveTraversable #-}
{-# LANGUAGE EmptyCase #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE ImportQualifiedPost #-}
{-# LANGUAGE InstanceSigs #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE MultiParamTypeClasses #-}
{-# LANGUAGE NoStarIsType #-}
{-# LANGUAGE PolyKinds #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE StandaloneDeriving #-}
{-# LANGUAGE StandaloneKindSignatures #-}
{-# LANGUAGE TypeApplications #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE TypeOperators #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Faking dependent types, in the style of a blog series.
module Tutorial
  ( -- * Numbers
    Nat (..), type (+), type (*), Sing (..), SingI (..)
    -- * Vectors
  , Vec (..), Matrix, transpose, multiply, flatten, withVec, exactly, demo
  ) where

import Data.Foldable qualified as F
import Data.Kind (Constraint, Type)
import Data.Proxy (Proxy (..))
import Data.Type.Equality
import Data.Void (Void, absurd)

type Nat :: Type
data Nat = Z | S Nat

type Two = S (S Z)
type Three = 'S Two

infixl 6 +
type (+) :: Nat -> Nat -> Nat
type family n + m where
  Z + m = m
  S n + m = S (n + m)

infixl 7 *
type (*) :: Nat -> Nat -> Nat
type family n * m where
  Z * _ = Z
  S n * m = m + n * m

data family Sing (a :: k)

data instance Sing (n :: Nat) where
  SZ :: Sing Z
  SS :: Sing n -> Sing (S n)

data instance Sing (b :: Bool) where
  SFalse :: Sing False
  STrue :: Sing True

type SingI :: k -> Constraint
class SingI a where
  sing :: Sing a

instance SingI Z where sing = SZ
instance SingI n => SingI (S n) where sing = SS sing
instance SingI True where sing = STrue

class Known (n :: Nat) where
  value :: Int
instance Known Z where value = 0
instance Known n => Known (S n) where value = 1 + value @n

valueOf :: forall n proxy. Known n => proxy n -> Int
valueOf _ = value @n

data Dict (c :: Constraint) = c => Dict

implicit :: forall (n :: Nat). Sing n -> Dict (SingI n)
implicit SZ = Dict
implicit (SS n) | Dict <- implicit n = Dict

withSingI :: forall (n :: Nat) r. Sing n -> (SingI n => r) -> r
withSingI n r = case implicit n of Dict -> r

data Decision a = Proved a | Disproved (a -> Void)

(%~) :: forall (n :: Nat) m. Sing n -> Sing m -> Decision (n :~: m)
SZ %~ SZ = Proved Refl
SS n %~ SS m = case n %~ m of
  Proved Refl -> Proved Refl
  Disproved no -> Disproved $ \Refl -> no Refl
SZ %~ SS _ = Disproved (\case {})
SS _ %~ SZ = Disproved $ \p -> case p of {}

type family (n :: Nat) <=? (m :: Nat) :: Bool where
  Z <=? m = True
  S n <=? Z = False
  S n <=? S m = n <=? m

(%<=?) :: Sing n -> Sing m -> Sing (n <=? m)
SZ %<=? _ = STrue
SS _ %<=? SZ = SFalse
SS n %<=? SS m = n %<=? m

plusAssociates :: forall a b c. Sing a -> Proxy b -> Proxy c -> (a + b) + c :~: a + (b + c)
plusAssociates SZ _ _ = Refl
plusAssociates (SS (a :: Sing a')) b c = apply (Refl :: S :~: S) (plusAssociates @a' a b c)

type Vec :: Nat -> Type -> Type
data Vec n a where
  Nil :: Vec Z a
  (:>) :: a -> Vec n a -> Vec (S n) a

infixr 5 :>

deriving instance Show a => Show (Vec n a)
deriving instance Eq a => Eq (Vec n a)
deriving instance Ord a => Ord (Vec n a)
deriving instance Functor (Vec n)
deriving instance Foldable (Vec n)
deriving instance Traversable (Vec n)

instance SingI n => Applicative (Vec n) where
  pure :: forall a. a -> Vec n a
  pure x = go (sing :: Sing n)
    where
      go :: Sing m -> Vec m a
      go = \case
        SZ -> Nil
        SS m -> x :> go m
  (<*>) = go
    where
      go :: Vec m (a -> b) -> Vec m a -> Vec m b
      go Nil Nil = Nil
      go (f :> fs) (x :> xs) = f x :> go fs xs

(+++) :: Vec n a -> Vec m a -> Vec (n + m) a
Nil +++ ys = ys
(x :> xs) +++ ys = x :> (xs +++ ys)

splitVec :: Sing n -> Vec (n + m) a -> (Vec n a, Vec m a)
splitVec SZ xs = (Nil, xs)
splitVec (SS n) (x :> xs) = let (front, back) = splitVec n xs in (x :> front, back)

takeVec :: (n <=? m) ~ True => Sing n -> Vec m a -> Vec n a
takeVec SZ _ = Nil
takeVec (SS n) (x :> xs) = x :> takeVec n xs

type Matrix rows columns a = Vec rows (Vec columns a)

flatten :: Matrix n m a -> Vec (n * m) a
flatten Nil = Nil
flatten (row :> rows) = row +++ flatten rows

transpose :: SingI m => Matrix n m a -> Matrix m n a
transpose = sequenceA

multiply :: (Num a, SingI m, SingI p) => Matrix n m a -> Matrix m p a -> Matrix n p a
multiply a b = fmap (\row -> dot row <$> transpose b) a
  where dot u v = sum ((*) <$> u <*> v)

withVec :: [a] -> (forall n. Sing n -> Vec n a -> r) -> r
withVec [] k = k SZ Nil
withVec (x : xs) k = withVec xs $ \n v -> k (SS n) (x :> v)

exactly :: forall n a. SingI n => [a] -> Maybe (Vec n a)
exactly xs = withVec xs $ \m v -> case m %~ sing @_ @n of
  Proved Refl -> Just v
  Disproved _ -> Nothing

impossible :: Z :~: S n -> a
impossible = absurd . \case {}

demo :: IO ()
demo = do
  print (valueOf (Proxy @(Two * Three)), valueOf (Proxy :: Proxy Z))
  Just v <- pure $ exactly @Three @Int [1, 2, 3]
  print . F.toList $ takeVec (sing @Nat @Two) v
  print (splitVec (SS SZ) v)
  withVec "abc" $ \n w -> withSingI n $ print (pure (,) <*> w <*> w)
