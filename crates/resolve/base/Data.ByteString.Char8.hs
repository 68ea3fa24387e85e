{-# LANGUAGE NoImplicitPrelude #-}
module Data.ByteString.Char8
  ( module Data.ByteString.Char8, ByteString, append, appendFile, breakSubstring, concat, copy, drop, empty,
    findSubstring, findSubstrings, getContents, getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome,
    hPut, hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null,
    packCString, packCStringLen, putStr, readFile, reverse, sort, splitAt, stripPrefix, stripSuffix, tail, tails, take,
    transpose, useAsCString, useAsCStringLen, writeFile
  ) where

import Data.ByteString (append, appendFile, breakSubstring, concat, copy, drop, empty, findSubstring, findSubstrings,
  getContents, getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr,
  init, inits, interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null, packCString, packCStringLen,
  putStr, readFile, reverse, sort, splitAt, stripPrefix, stripSuffix, tail, tails, take, transpose, useAsCString,
  useAsCStringLen, writeFile)
import Skolem.Base (Bool, Char, IO, Int, Integer, Maybe, String)
import Skolem.ByteString (ByteString)
import Skolem.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

all, any :: (Char -> Bool) -> ByteString -> Bool
break, breakEnd, partition, span, spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
concatMap :: (Char -> ByteString) -> ByteString -> ByteString
cons, intersperse :: Char -> ByteString -> ByteString
count :: Char -> ByteString -> Int
dropSpace, strip :: ByteString -> ByteString
dropWhile, dropWhileEnd, filter, takeWhile, takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
elem, notElem :: Char -> ByteString -> Bool
elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndices :: Char -> ByteString -> [Int]
find :: (Char -> Bool) -> ByteString -> Maybe Char
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndices :: (Char -> Bool) -> ByteString -> [Int]
foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl1, foldl1', foldr1, foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldr, foldr' :: (Char -> a -> a) -> a -> ByteString -> a
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
hPutStrLn :: Handle -> ByteString -> IO ()
head, last, maximum, minimum :: ByteString -> Char
index :: ByteString -> Int -> Char
lines, words :: ByteString -> [ByteString]
map :: (Char -> Char) -> ByteString -> ByteString
mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
pack :: String -> ByteString
putStrLn :: ByteString -> IO ()
readInt :: ByteString -> Maybe (Int, ByteString)
readInteger :: ByteString -> Maybe (Integer, ByteString)
replicate :: Int -> Char -> ByteString
scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
singleton :: Char -> ByteString
snoc :: ByteString -> Char -> ByteString
split :: Char -> ByteString -> [ByteString]
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
uncons :: ByteString -> Maybe (Char, ByteString)
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unlines, unwords :: [ByteString] -> ByteString
unpack :: ByteString -> String
unsnoc :: ByteString -> Maybe (ByteString, Char)
unzip :: [(Char, Char)] -> (ByteString, ByteString)
zip :: ByteString -> ByteString -> [(Char, Char)]
zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
