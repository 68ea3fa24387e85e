{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Lazy (module Data.Text.Lazy, Text) where

import Data.Int (Int64)
import Skolem.Base (Bool, Char, Maybe, Ordering, String)
import qualified Skolem.Text as Text (Text)
import Skolem.Text.Lazy (Text)

infixr 5 `cons`

all, any :: (Char -> Bool) -> Text -> Bool
append :: Text -> Text -> Text
break, partition, span :: (Char -> Bool) -> Text -> (Text, Text)
breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOnAll :: Text -> Text -> [(Text, Text)]
center, justifyLeft, justifyRight :: Int64 -> Char -> Text -> Text
chunksOf :: Int64 -> Text -> [Text]
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
compareLength :: Text -> Int64 -> Ordering
concat, unlines, unwords :: [Text] -> Text
concatMap :: (Char -> Text) -> Text -> Text
cons, intersperse :: Char -> Text -> Text
count :: Text -> Text -> Int64
cycle, init, reverse, strip, stripEnd, stripStart, tail, toCaseFold, toLower, toTitle, toUpper :: Text -> Text
drop, dropEnd, replicate, take, takeEnd :: Int64 -> Text -> Text
dropAround, dropWhile, dropWhileEnd, filter, takeWhile, takeWhileEnd :: (Char -> Bool) -> Text -> Text
elem :: Char -> Text -> Bool
empty :: Text
find :: (Char -> Bool) -> Text -> Maybe Char
foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldlChunks :: (a -> Text.Text -> a) -> a -> Text -> a
foldr :: (Char -> a -> a) -> a -> Text -> a
foldrChunks :: (Text.Text -> a -> a) -> a -> Text -> a
fromChunks :: [Text.Text] -> Text
fromStrict :: Text.Text -> Text
group, inits, lines, tails, words :: Text -> [Text]
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
head, last, maximum, minimum :: Text -> Char
index :: Text -> Int64 -> Char
intercalate :: Text -> [Text] -> Text
isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool
iterate :: (Char -> Char) -> Char -> Text
length :: Text -> Int64
map :: (Char -> Char) -> Text -> Text
mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
null :: Text -> Bool
pack :: String -> Text
repeat, singleton :: Char -> Text
replace :: Text -> Text -> Text -> Text
scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
snoc :: Text -> Char -> Text
split :: (Char -> Bool) -> Text -> [Text]
splitAt :: Int64 -> Text -> (Text, Text)
splitOn :: Text -> Text -> [Text]
stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
toChunks :: Text -> [Text.Text]
toStrict :: Text -> Text.Text
transpose :: [Text] -> [Text]
uncons :: Text -> Maybe (Char, Text)
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unpack :: Text -> String
unsnoc :: Text -> Maybe (Text, Char)
zip :: Text -> Text -> [(Char, Char)]
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
