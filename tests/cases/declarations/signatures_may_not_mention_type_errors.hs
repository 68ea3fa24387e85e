{-# LANGUAGE DataKinds #-}
import GHC.TypeLits

never :: TypeError ('Text "no " ':<>: 'ShowType Int) -> Int -- error: forbidden-type
never _ = 0
