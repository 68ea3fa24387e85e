{-# LANGUAGE UndecidableInstances, FlexibleContexts #-}
newtype Fix f = In (f (Fix f))

instance Show (f (Fix f)) => Show (Fix f) where
  show (In x) = show x

two :: String
two = show (In (Just (In (Just (In Nothing)))))
