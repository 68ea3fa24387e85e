{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Typeable where

class Typeable (a :: k)
