{-# LANGUAGE NoImplicitPrelude #-}
module System.Console.GetOpt where

import Skolem.Base (Functor, Maybe, String)

data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
data OptDescr a = Option String [String] (ArgDescr a) String

getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
usageInfo :: String -> [OptDescr a] -> String

instance Functor ArgDescr
instance Functor ArgOrder
instance Functor OptDescr
