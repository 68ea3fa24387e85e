{-# LANGUAGE NoImplicitPrelude #-}
module Data.Functor.Contravariant where

import Control.Applicative.Backwards (Backwards)
import Control.Category (Category)
import Control.Monad.Trans.Error (ErrorT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.List (ListT)
import Control.Monad.Trans.Maybe (MaybeT)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Constant (Constant)
import Data.Functor.Product (Product)
import Data.Functor.Reverse (Reverse)
import Data.Functor.Sum (Sum)
import Data.Monoid (Alt)
import Data.Proxy (Proxy)
import Skolem.Base (Bool, Eq, Floating, Fractional, Functor, Monoid, Num, Ord, Ordering, Semigroup)
import Skolem.Trans.Except (ExceptT)
import qualified Skolem.Trans.RWS.Lazy as RWS.Lazy (RWST)
import qualified Skolem.Trans.RWS.Strict as RWS.Strict (RWST)
import Skolem.Trans.Reader (ReaderT)
import qualified Skolem.Trans.State.Lazy as State.Lazy (StateT)
import qualified Skolem.Trans.State.Strict as State.Strict (StateT)
import qualified Skolem.Trans.Writer.Lazy as Writer.Lazy (WriterT)
import qualified Skolem.Trans.Writer.Strict as Writer.Strict (WriterT)

infixl 4 $<, >$, >$$<, >$<

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}
newtype Op a b = Op {getOp :: b -> a}
newtype Predicate a = Predicate {getPredicate :: a -> Bool}

class Contravariant f where
  contramap :: (a' -> a) -> f a -> f a'
  (>$) :: b -> f b -> f a
  {-# MINIMAL contramap #-}

($<) :: Contravariant f => f b -> b -> f a
(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
(>$<) :: Contravariant f => (a -> b) -> f b -> f a
comparisonEquivalence :: Comparison a -> Equivalence a
defaultComparison :: Ord a => Comparison a
defaultEquivalence :: Eq a => Equivalence a
phantom :: (Functor f, Contravariant f) => f a -> f b

instance Category Op
instance Contravariant f => Contravariant (Alt f)
instance Contravariant f => Contravariant (Backwards f)
instance Contravariant Comparison
instance (Functor f, Contravariant g) => Contravariant (Compose f g)
instance Contravariant (Const a)
instance Contravariant (Constant a)
instance Contravariant Equivalence
instance Contravariant m => Contravariant (ErrorT e m)
instance Contravariant m => Contravariant (ExceptT e m)
instance Contravariant f => Contravariant (IdentityT f)
instance Contravariant m => Contravariant (ListT m)
instance Contravariant m => Contravariant (MaybeT m)
instance Contravariant (Op a)
instance Contravariant Predicate
instance (Contravariant f, Contravariant g) => Contravariant (Product f g)
instance Contravariant Proxy
instance Contravariant m => Contravariant (RWS.Lazy.RWST r w s m)
instance Contravariant m => Contravariant (RWS.Strict.RWST r w s m)
instance Contravariant m => Contravariant (ReaderT r m)
instance Contravariant f => Contravariant (Reverse f)
instance Contravariant m => Contravariant (State.Lazy.StateT s m)
instance Contravariant m => Contravariant (State.Strict.StateT s m)
instance (Contravariant f, Contravariant g) => Contravariant (Sum f g)
instance Contravariant m => Contravariant (Writer.Lazy.WriterT w m)
instance Contravariant m => Contravariant (Writer.Strict.WriterT w m)
instance Floating a => Floating (Op a b)
instance Fractional a => Fractional (Op a b)
instance Monoid (Comparison a)
instance Monoid (Equivalence a)
instance Monoid a => Monoid (Op a b)
instance Monoid (Predicate a)
instance Num a => Num (Op a b)
instance Semigroup (Comparison a)
instance Semigroup (Equivalence a)
instance Semigroup a => Semigroup (Op a b)
instance Semigroup (Predicate a)
