{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Prim
  ( module Text.Parsec.Prim, Consumed (..), Parsec, ParsecT, Reply (..), State (..), Stream (..)
  ) where

import Data.Functor.Identity (Identity)
import Skolem.Base (Either, Eq, IO, Maybe, Monad, Show, String)
import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Pos (SourceName, SourcePos)
import Skolem.Parsec.Prim (Consumed (..), Parsec, ParsecT, Reply (..), State (..), Stream (..))

infixr 1 <|>
infix 0 <?>

(<?>), label :: ParsecT s u m a -> String -> ParsecT s u m a
(<|>), parserPlus :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
getInput :: Monad m => ParsecT s u m s
getParserState :: Monad m => ParsecT s u m (State s u)
getPosition :: Monad m => ParsecT s u m SourcePos
getState :: Monad m => ParsecT s u m u
labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
many :: ParsecT s u m a -> ParsecT s u m [a]
manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
mergeErrorReply :: ParseError -> Reply s u a -> Reply s u a
mkPT :: Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
modifyState, updateState :: Monad m => (u -> u) -> ParsecT s u m ()
parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parsecMap :: (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parserBind :: ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
parserFail :: String -> ParsecT s u m a
parserReturn :: a -> ParsecT s u m a
parserZero :: ParsecT s u m a
putState, setState :: Monad m => u -> ParsecT s u m ()
runP, runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runPT, runParserT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runParsecT :: Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
setInput :: Monad m => s -> ParsecT s u m ()
setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setPosition :: Monad m => SourcePos -> ParsecT s u m ()
skipMany :: ParsecT s u m a -> ParsecT s u m ()
sysUnExpectError :: String -> SourcePos -> Reply s u a
token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
tokenPrim :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrimEx :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) ->
    Maybe (SourcePos -> t -> s -> u -> u) -> (t -> Maybe a) -> ParsecT s u m a
tokens :: (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
try :: ParsecT s u m a -> ParsecT s u m a
unexpected :: Stream s m t => String -> ParsecT s u m a
unknownError :: State s u -> ParseError
updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
