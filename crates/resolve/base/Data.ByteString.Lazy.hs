{-# LANGUAGE NoImplicitPrelude #-}
module Data.ByteString.Lazy (module Data.ByteString.Lazy, ByteString) where

import Data.Int (Int64)
import Data.Word (Word8)
import Skolem.Base (Bool, FilePath, IO, Int, Maybe)
import qualified Skolem.ByteString as ByteString (ByteString)
import Skolem.ByteString.Lazy (ByteString)
import Skolem.IO (Handle)

infixr 5 `cons`, `cons'`
infixl 5 `snoc`

all, any :: (Word8 -> Bool) -> ByteString -> Bool
append :: ByteString -> ByteString -> ByteString
appendFile, writeFile :: FilePath -> ByteString -> IO ()
break, partition, span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
concat :: [ByteString] -> ByteString
concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
cons, cons', intersperse :: Word8 -> ByteString -> ByteString
copy, cycle, init, reverse, tail :: ByteString -> ByteString
count :: Word8 -> ByteString -> Int64
drop, take :: Int64 -> ByteString -> ByteString
dropWhile, filter, takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
elem, notElem :: Word8 -> ByteString -> Bool
elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndices :: Word8 -> ByteString -> [Int64]
empty :: ByteString
find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldlChunks :: (a -> ByteString.ByteString -> a) -> a -> ByteString -> a
foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldrChunks :: (ByteString.ByteString -> a -> a) -> a -> ByteString -> a
fromChunks :: [ByteString.ByteString] -> ByteString
fromStrict :: ByteString.ByteString -> ByteString
getContents :: IO ByteString
group, inits, tails :: ByteString -> [ByteString]
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
hGet, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetContents :: Handle -> IO ByteString
hPut, hPutStr :: Handle -> ByteString -> IO ()
hPutNonBlocking :: Handle -> ByteString -> IO ByteString
head, last, maximum, minimum :: ByteString -> Word8
index :: ByteString -> Int64 -> Word8
interact :: (ByteString -> ByteString) -> IO ()
intercalate :: ByteString -> [ByteString] -> ByteString
isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
length :: ByteString -> Int64
map :: (Word8 -> Word8) -> ByteString -> ByteString
mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
null :: ByteString -> Bool
pack :: [Word8] -> ByteString
putStr, putStrLn :: ByteString -> IO ()
readFile :: FilePath -> IO ByteString
repeat, singleton :: Word8 -> ByteString
replicate :: Int64 -> Word8 -> ByteString
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
snoc :: ByteString -> Word8 -> ByteString
split :: Word8 -> ByteString -> [ByteString]
splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
toChunks :: ByteString -> [ByteString.ByteString]
toStrict :: ByteString -> ByteString.ByteString
transpose :: [ByteString] -> [ByteString]
uncons :: ByteString -> Maybe (Word8, ByteString)
unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unpack :: ByteString -> [Word8]
unsnoc :: ByteString -> Maybe (ByteString, Word8)
unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
zip :: ByteString -> ByteString -> [(Word8, Word8)]
zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
