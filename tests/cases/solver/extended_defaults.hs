{-# LANGUAGE OverloadedStrings, ExtendedDefaultRules #-}
class Own a where own :: a -> Int
instance Own Integer where own _ = 0

texts :: [String]
texts = [show "text", show [], show (own 1)]

noInvitation :: Int
noInvitation = own undefined -- error: ambiguous-type
