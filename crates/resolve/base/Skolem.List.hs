{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.List where

type List = []
