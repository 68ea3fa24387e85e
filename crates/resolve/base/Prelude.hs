{-# LANGUAGE NoImplicitPrelude #-}
module Prelude
  ( Applicative ((*>), (<*), (<*>), liftA2, pure), Bool (..), Bounded (..), Char, Double, Either (..), Enum (..), Eq
    (..), FilePath, Float, Floating ((**), acos, acosh, asin, asinh, atan, atanh, cos, cosh, exp, log, logBase, pi, sin,
    sinh, sqrt, tan, tanh), Foldable (elem, foldMap, foldl, foldl', foldl1, foldr, foldr1, length, maximum, minimum,
    null, product, sum), Fractional (..), Functor (..), IO, IOError, Int, Integer, Integral (..), Maybe (..), Monad
    (..), MonadFail (..), Monoid (..), Num (..), Ord (..), Ordering (..), Rational, Read (readList, readsPrec), ReadS,
    Real (..), RealFloat (..), RealFrac (..), Semigroup ((<>)), Show (..), ShowS, String, Traversable (..), Word, (!!),
    ($), ($!), (&&), (++), (.), (<$>), (=<<), (^), (^^), all, and, any, appendFile, asTypeOf, break, concat, concatMap,
    const, curry, cycle, drop, dropWhile, either, error, errorWithoutStackTrace, even, filter, flip, fromIntegral, fst,
    gcd, getChar, getContents, getLine, head, id, init, interact, ioError, iterate, last, lcm, lex, lines, lookup, map,
    mapM_, maybe, not, notElem, odd, or, otherwise, print, putChar, putStr, putStrLn, read, readFile, readIO, readLn,
    readParen, reads, realToFrac, repeat, replicate, reverse, scanl, scanl1, scanr, scanr1, seq, sequence_, showChar,
    showParen, showString, shows, snd, span, splitAt, subtract, tail, take, takeWhile, uncurry, undefined, unlines,
    until, unwords, unzip, unzip3, userError, words, writeFile, zip, zip3, zipWith, zipWith3, (||)
  ) where

import Skolem.Base

-- newer: foldl' liftA2
