{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Monadic where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.ST (ST)
import Control.Monad.Trans.Class (MonadTrans)
import Skolem.Base (Applicative, Bool, Functor, IO, Monad, MonadFail, Show)
import Skolem.QuickCheck (Gen, Property, Testable)

newtype PropertyM m a = MkPropertyM {unPropertyM :: (a -> Gen (m Property)) -> Gen (m Property)}

assert, pre :: Monad m => Bool -> PropertyM m ()
forAllM :: (Monad m, Show a) => Gen a -> (a -> PropertyM m b) -> PropertyM m b
monadic :: (Testable a, Monad m) => (m Property -> Property) -> PropertyM m a -> Property
monadic' :: (Testable a, Monad m) => PropertyM m a -> Gen (m Property)
monadicIO :: Testable a => PropertyM IO a -> Property
monadicST :: Testable a => (forall s. PropertyM (ST s) a) -> Property
monitor :: Monad m => (Property -> Property) -> PropertyM m ()
pick :: (Monad m, Show a) => Gen a -> PropertyM m a
run :: Monad m => m a -> PropertyM m a
runSTGen :: (forall s. Gen (ST s a)) -> Gen a
stop :: (Testable prop, Monad m) => prop -> PropertyM m a
wp :: Monad m => m a -> (a -> PropertyM m b) -> PropertyM m b

instance Applicative (PropertyM m)
instance Functor (PropertyM m)
instance Monad m => Monad (PropertyM m)
instance Monad m => MonadFail (PropertyM m)
instance MonadIO m => MonadIO (PropertyM m)
instance MonadTrans PropertyM
