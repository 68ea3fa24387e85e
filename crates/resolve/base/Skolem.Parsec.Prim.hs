{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Parsec.Prim where

import Control.Monad.Cont.Class (MonadCont)
import Control.Monad.Error.Class (MonadError)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Reader.Class (MonadReader)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Char, Functor, Maybe, Monad, MonadFail, Monoid, Semigroup, Type)
import qualified Skolem.ByteString as ByteString (ByteString)
import qualified Skolem.ByteString.Lazy as ByteString.Lazy (ByteString)
import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Pos (SourcePos)
import qualified Skolem.Text as Text (Text)
import qualified Skolem.Text.Lazy as Text.Lazy (Text)

data Consumed a = Consumed a | Empty !a
data ParsecT :: Type -> Type -> (Type -> Type) -> Type -> Type
data Reply s u a = Ok a !(State s u) ParseError | Error ParseError
data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}
type Parsec s u = ParsecT s u Identity

class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

instance Alternative (ParsecT s u m)
instance Applicative (ParsecT s u m)
instance Functor Consumed
instance Functor (ParsecT s u m)
instance Functor (Reply s u)
instance Monad (ParsecT s u m)
instance MonadCont m => MonadCont (ParsecT s u m)
instance MonadError e m => MonadError e (ParsecT s u m)
instance MonadFail (ParsecT s u m)
instance MonadIO m => MonadIO (ParsecT s u m)
instance MonadPlus (ParsecT s u m)
instance MonadReader r m => MonadReader r (ParsecT s u m)
instance MonadState s m => MonadState s (ParsecT s' u m)
instance MonadTrans (ParsecT s u)
instance (Monoid a, Semigroup (ParsecT s u m a)) => Monoid (ParsecT s u m a)
instance Semigroup a => Semigroup (ParsecT s u m a)
instance Monad m => Stream ByteString.ByteString m Char
instance Monad m => Stream ByteString.Lazy.ByteString m Char
instance Monad m => Stream Text.Text m Char
instance Monad m => Stream Text.Lazy.Text m Char
instance Monad m => Stream [tok] m tok
