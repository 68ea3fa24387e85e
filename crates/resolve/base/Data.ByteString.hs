{-# LANGUAGE NoImplicitPrelude #-}
module Data.ByteString (module Data.ByteString, ByteString) where

import Data.Word (Word8)
import Skolem.Base (Bool, FilePath, IO, Int, Maybe)
import Skolem.ByteString (ByteString)
import Skolem.CString (CString, CStringLen)
import Skolem.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

all, any :: (Word8 -> Bool) -> ByteString -> Bool
append :: ByteString -> ByteString -> ByteString
appendFile, writeFile :: FilePath -> ByteString -> IO ()
break, breakEnd, partition, span, spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
breakByte :: Word8 -> ByteString -> (ByteString, ByteString)
breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
concat :: [ByteString] -> ByteString
concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
cons, intersperse :: Word8 -> ByteString -> ByteString
copy, init, reverse, sort, tail :: ByteString -> ByteString
count :: Word8 -> ByteString -> Int
drop, take :: Int -> ByteString -> ByteString
dropWhile, dropWhileEnd, filter, takeWhile, takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
elem, notElem :: Word8 -> ByteString -> Bool
elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndices :: Word8 -> ByteString -> [Int]
empty :: ByteString
find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstrings :: ByteString -> ByteString -> [Int]
foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl1, foldl1', foldr1, foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr, foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
getContents, getLine :: IO ByteString
group, inits, tails :: ByteString -> [ByteString]
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
hGet, hGetNonBlocking, hGetSome :: Handle -> Int -> IO ByteString
hGetContents, hGetLine :: Handle -> IO ByteString
hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPutNonBlocking :: Handle -> ByteString -> IO ByteString
head, last, maximum, minimum :: ByteString -> Word8
index :: ByteString -> Int -> Word8
interact :: (ByteString -> ByteString) -> IO ()
intercalate :: ByteString -> [ByteString] -> ByteString
isInfixOf, isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
length :: ByteString -> Int
map :: (Word8 -> Word8) -> ByteString -> ByteString
mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
null :: ByteString -> Bool
pack :: [Word8] -> ByteString
packCString :: CString -> IO ByteString
packCStringLen :: CStringLen -> IO ByteString
putStr, putStrLn :: ByteString -> IO ()
readFile :: FilePath -> IO ByteString
replicate :: Int -> Word8 -> ByteString
scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
singleton :: Word8 -> ByteString
snoc :: ByteString -> Word8 -> ByteString
split :: Word8 -> ByteString -> [ByteString]
splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
transpose :: [ByteString] -> [ByteString]
uncons :: ByteString -> Maybe (Word8, ByteString)
unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unpack :: ByteString -> [Word8]
unsnoc :: ByteString -> Maybe (ByteString, Word8)
unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
useAsCString :: ByteString -> (CString -> IO a) -> IO a
useAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
zip :: ByteString -> ByteString -> [(Word8, Word8)]
zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
