{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Combinator (module Text.Parsec.Combinator, lookAhead) where

import Skolem.Base (Int, Maybe, Show, String)
import Skolem.Parsec.Prim (ParsecT, Stream)
import Text.Parsec.Prim (lookAhead)

anyToken :: (Stream s m t, Show t) => ParsecT s u m t
between :: Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
chainl, chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl1, chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
endBy, endBy1, sepBy, sepBy1, sepEndBy, sepEndBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep ->
    ParsecT s u m [a]
eof :: (Stream s m t, Show t) => ParsecT s u m ()
many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
manyTill :: Stream s m t => ParsecT s u m a -> ParsecT s u m end -> ParsecT s u m [a]
notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optional, skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
parserTrace :: (Show t, Stream s m t) => String -> ParsecT s u m ()
parserTraced :: (Stream s m t, Show t) => String -> ParsecT s u m b -> ParsecT s u m b
