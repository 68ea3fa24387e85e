{-# LANGUAGE OverloadedLists #-}
module OverloadedLists where

import Data.Set (Set)

small, none :: Set Int
small = [1 .. 3]
none = []

isSingle :: Set Int -> Bool
isSingle [_] = True
isSingle _ = False

wrong :: Bool
wrong = [] -- error: missing-instance
