{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Perm where

import Data.Functor.Identity (Identity)
import Skolem.Base (String, Type)
import Skolem.Parsec.Prim (Parsec, Stream)

infixl 2 <$$>, <$?>
infixl 1 <|?>, <||>

data StreamPermParser :: Type -> Type -> Type -> Type
type PermParser (tok :: Type) st a = StreamPermParser String st a

(<$$>) :: Stream s Identity tok => (a -> b) -> Parsec s st a -> StreamPermParser s st b
(<$?>) :: Stream s Identity tok => (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
(<|?>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
(<||>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> Parsec s st a -> StreamPermParser s st b
permute :: Stream s Identity tok => StreamPermParser s st a -> Parsec s st a
