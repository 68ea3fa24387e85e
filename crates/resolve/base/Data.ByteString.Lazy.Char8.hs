{-# LANGUAGE NoImplicitPrelude #-}
module Data.ByteString.Lazy.Char8
  ( module Data.ByteString.Lazy.Char8, ByteString, append, appendFile, concat, copy, cycle, drop, empty, fromChunks,
    fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits,
    interact, intercalate, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt, stripPrefix,
    stripSuffix, tail, tails, take, toChunks, toStrict, transpose, writeFile
  ) where

import Data.ByteString.Lazy (append, appendFile, concat, copy, cycle, drop, empty, fromChunks, fromStrict, getContents,
  group, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits, interact, intercalate,
  isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails, take,
  toChunks, toStrict, transpose, writeFile)
import Data.Int (Int64)
import Skolem.Base (Bool, Char, IO, Int, Integer, Maybe, String)
import Skolem.ByteString.Lazy (ByteString)
import Skolem.IO (Handle)

infixr 5 `cons`, `cons'`
infixl 5 `snoc`

all, any :: (Char -> Bool) -> ByteString -> Bool
break, partition, span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
concatMap :: (Char -> ByteString) -> ByteString -> ByteString
cons, cons', intersperse :: Char -> ByteString -> ByteString
count :: Char -> ByteString -> Int64
dropWhile, filter, takeWhile :: (Char -> Bool) -> ByteString -> ByteString
elem, notElem :: Char -> ByteString -> Bool
elemIndex :: Char -> ByteString -> Maybe Int64
elemIndices :: Char -> ByteString -> [Int64]
find :: (Char -> Bool) -> ByteString -> Maybe Char
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndices :: (Char -> Bool) -> ByteString -> [Int64]
foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr :: (Char -> a -> a) -> a -> ByteString -> a
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
hPutStrLn :: Handle -> ByteString -> IO ()
head, last, maximum, minimum :: ByteString -> Char
index :: ByteString -> Int64 -> Char
iterate :: (Char -> Char) -> Char -> ByteString
lines, words :: ByteString -> [ByteString]
map :: (Char -> Char) -> ByteString -> ByteString
mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
pack :: String -> ByteString
putStrLn :: ByteString -> IO ()
readInt :: ByteString -> Maybe (Int, ByteString)
readInteger :: ByteString -> Maybe (Integer, ByteString)
repeat, singleton :: Char -> ByteString
replicate :: Int64 -> Char -> ByteString
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
snoc :: ByteString -> Char -> ByteString
split :: Char -> ByteString -> [ByteString]
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
uncons :: ByteString -> Maybe (Char, ByteString)
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unlines, unwords :: [ByteString] -> ByteString
unpack :: ByteString -> String
unsnoc :: ByteString -> Maybe (ByteString, Char)
zip :: ByteString -> ByteString -> [(Char, Char)]
zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
