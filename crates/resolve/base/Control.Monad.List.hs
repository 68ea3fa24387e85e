{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.List (module Control.Monad, module Control.Monad.Trans, ListT (..), mapListT) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.List (ListT (..), mapListT)
