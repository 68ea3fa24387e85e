{-# LANGUAGE NoImplicitPrelude #-}
module Data.Map (module Data.Map.Lazy) where

import Data.Map.Lazy

-- unsupported: fold foldWithKey insertLookupWithKey' insertWith' insertWithKey' showTree showTreeWith
