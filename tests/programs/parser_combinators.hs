{-# OPTIONS_GHC -Wall -fno-warn-unused-do-bind #-}
{- Functional Programming, week 7: monadic parsing.
   We build a parser library {- from nothing -} and read JSON with it. -}
module Main (main) where

import Control.Applicative
import Control.Monad (MonadPlus (..), ap, liftM, replicateM, void)
import Data.Char
import Data.Functor (($>))
import Data.List (foldl', intercalate)
import Numeric (readHex)

newtype Parser a = P { runParser :: String -> [(a, String)] }

instance Functor Parser where fmap = liftM
instance Applicative Parser where { pure v = P (\inp -> [(v, inp)]); (<*>) = ap }

instance Monad Parser where
   return  = pure
   p >>= f = P $ \inp -> concat [ runParser (f v) out | (v, out) <- runParser p inp ]

instance MonadFail Parser where
   fail _ = empty

instance Alternative Parser where
   empty   = P (const [])
   p <|> q = P (\inp -> case runParser p inp of
                           []     -> runParser q inp
                           result -> result)

instance MonadPlus Parser where
   mzero = empty
   mplus = (<|>)

item :: Parser Char
item = P (\inp -> case inp of
                     []     -> []
                     (x:xs) -> [(x,xs)])

sat :: (Char -> Bool) -> Parser Char
sat p = do x <- item
           if p x then return x else empty

char :: Char -> Parser Char
char x = sat (== x)

string :: String -> Parser String
string = traverse char

token :: Parser a -> Parser a
token p = p <* many (sat isSpace)

symbol :: String -> Parser ()
symbol = void . token . string

natural :: Num n => Parser n
natural = foldl' (\n d -> 10*n + fromIntegral (digitToInt d)) 0 <$> some (sat isDigit)

sepBy, sepBy1 :: Parser a -> Parser sep -> Parser [a]
p `sepBy`  s = p `sepBy1` s <|> pure []
p `sepBy1` s = liftA2 (:) p (many (s *> p))

chainl1 :: Parser a -> Parser (a -> a -> a) -> Parser a
p `chainl1` op = p >>= rest
  where rest x = do { f <- op
                    ; y <- p
                    ; rest (f x y)
                    }
                 <|> return x

-- Arithmetic ------------------------------------------------------------

expr, term, factor :: Parser Integer
expr   = term   `chainl1` (symbol "+" $> (+) <|> symbol "-" $> (-))
term   = factor `chainl1` ((*) <$ symbol "*" <|> div <$ symbol "/")
factor = token natural
     <|> negate <$> (symbol "-" *> factor)
     <|> symbol "(" *> expr <* symbol ")"

-- JSON ------------------------------------------------------------------

data JSON = JNull
          | JBool Bool
          | JNumber Double
          | JString String
          | JArray [JSON]
          | JObject [(String, JSON)]
          deriving (Eq, Ord)

instance Show JSON where
  showsPrec _ JNull        = showString "null"
  showsPrec _ (JBool b)    = showString (map toLower (show b))
  showsPrec d (JNumber n)  = showParen (d > 6 && n < 0) $ shows n
  showsPrec _ (JString s)  = shows s
  showsPrec _ (JArray xs)  = showList xs
  showsPrec _ (JObject ps) = ('{' :) . (intercalate "," [show k ++ ':' : show v | (k, v) <- ps] ++) . ('}' :)

quoted :: Parser String
quoted = token $ char '"' *> many (escape <|> sat (`notElem` "\"\\")) <* char '"'
  where
    escape = do
      char '\\'
      c <- item
      case lookup c (zip "nt\"\\" ['\n', '\t', '"', '\\']) of
        Just r -> pure r
        Nothing
          | c == 'u' -> do
              [(n, "")] <- readHex <$> replicateM 4 (sat isHexDigit)
              pure $! chr n
          | otherwise -> fail "bad escape"

json :: Parser JSON
json = foldr1 (<|>)
  [ JNull <$ symbol "null"
  , JBool True <$ symbol "true"
  , JBool False <$ symbol "false"
  , token $ do sign <- maybe 1 (const (-1)) <$> optional (char '-')
               JNumber . (sign *) <$> natural
  , JString <$> quoted
  , JArray <$> list "[" "]" json
  , JObject <$> list "{" "}" ((,) <$> quoted <* symbol ":" <*> json)
  ]
  where list open close p = symbol open *> p `sepBy` symbol "," <* symbol close

main :: IO ()
main = do
  print (runParser expr "2 * (3 + -4)")
  mapM_ (print . fst) $ runParser json "{\"a\": [1, true], \
                                       \\"b\": null}"
