{-# LANGUAGE NoImplicitPrelude #-}
module Control.Category (Category (..), (<<<), (>>>)) where

import Skolem.Arrow (Category (..), (<<<), (>>>))
