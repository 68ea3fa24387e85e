{-# LANGUAGE NoImplicitPrelude #-}
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy

-- unsupported: fold foldWithKey insertWith' insertWithKey' showTree showTreeWith
