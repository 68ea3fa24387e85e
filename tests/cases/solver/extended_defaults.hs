{-# LANGUAGE OverloadedStrings, ExtendedDefaultRules #-}
class Own a where own :: a -> Int
instance Own Integer where own _ = 0

texts :: [String]
texts = [show "text", show [], show (own 1), show (length mempty)]

noInvitation :: Int
noInvitation = own undefined
