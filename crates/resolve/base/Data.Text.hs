{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text (module Data.Text, Text) where

import Skolem.Base (Bool, Char, Int, Maybe, Ordering, Show, String)
import Skolem.Text (Text)

-- newer: foldr' isAscii measureOff show

infixr 5 `cons`

all, any :: (Char -> Bool) -> Text -> Bool
append :: Text -> Text -> Text
break, partition, span :: (Char -> Bool) -> Text -> (Text, Text)
breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOnAll :: Text -> Text -> [(Text, Text)]
center, justifyLeft, justifyRight :: Int -> Char -> Text -> Text
chunksOf :: Int -> Text -> [Text]
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
compareLength :: Text -> Int -> Ordering
concat, unlines, unwords :: [Text] -> Text
concatMap :: (Char -> Text) -> Text -> Text
cons, intersperse :: Char -> Text -> Text
copy, init, reverse, strip, stripEnd, stripStart, tail, toCaseFold, toLower, toTitle, toUpper :: Text -> Text
count :: Text -> Text -> Int
drop, dropEnd, replicate, take, takeEnd :: Int -> Text -> Text
dropAround, dropWhile, dropWhileEnd, filter, takeWhile, takeWhileEnd :: (Char -> Bool) -> Text -> Text
elem :: Char -> Text -> Bool
empty :: Text
find :: (Char -> Bool) -> Text -> Maybe Char
findIndex :: (Char -> Bool) -> Text -> Maybe Int
foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldr :: (Char -> a -> a) -> a -> Text -> a
group, inits, lines, tails, words :: Text -> [Text]
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
head, last, maximum, minimum :: Text -> Char
index :: Text -> Int -> Char
intercalate :: Text -> [Text] -> Text
isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool
length :: Text -> Int
map :: (Char -> Char) -> Text -> Text
mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
null :: Text -> Bool
pack :: String -> Text
replace :: Text -> Text -> Text -> Text
scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
singleton :: Char -> Text
snoc :: Text -> Char -> Text
split :: (Char -> Bool) -> Text -> [Text]
splitAt :: Int -> Text -> (Text, Text)
splitOn :: Text -> Text -> [Text]
stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
transpose :: [Text] -> [Text]
uncons :: Text -> Maybe (Char, Text)
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unpack :: Text -> String
unsnoc :: Text -> Maybe (Text, Char)
zip :: Text -> Text -> [(Char, Char)]
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text

foldr' :: (Char -> a -> a) -> a -> Text -> a
isAscii :: Text -> Bool
measureOff :: Int -> Text -> Int
show :: Show a => a -> Text
