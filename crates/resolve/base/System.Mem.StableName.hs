{-# LANGUAGE NoImplicitPrelude #-}
module System.Mem.StableName where

import Skolem.Base (Bool, Eq, IO, Int, Type)

data StableName :: Type -> Type
type role StableName phantom

eqStableName :: StableName a -> StableName b -> Bool
hashStableName :: StableName a -> Int
makeStableName :: a -> IO (StableName a)

instance Eq (StableName a)
