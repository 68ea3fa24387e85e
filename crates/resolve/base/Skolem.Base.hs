-- What the Prelude exports, and what that needs. Every run reads this file: keep it small.
{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Base where

infixr 9 .
infixr 8 ^, ^^, **
infixl 7 *, /, `div`, `mod`, `quot`, `rem`
infixl 6 +, -
infixr 6 <>
infixr 5 ++, :|
infix 4 `notElem`, `elem`, /=, ==, <, <=, >, >=
infixl 4 <$>, *>, <*, <*>, <$
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

data Type
data Constraint
-- The kind of the first type argument of `undefined`, `error` and `$`, which says nothing here.
data RuntimeRep
data Bool = False | True
data Ordering = LT | EQ | GT
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b
data NonEmpty a = a :| [a]
data Char
data Int
data Integer
data Word
data Float
data Double
data IOException
data IO :: Type -> Type
data Ratio :: Type -> Type
data ReadPrec :: Type -> Type
type String = [Char]
type FilePath = String
type IOError = IOException
type Rational = Ratio Integer
type ShowS = String -> String
type ReadS a = String -> [(a, String)]

class Coercible (a :: k) (b :: k)
type role Coercible representational representational
class Eq a where
  (==), (/=) :: a -> a -> Bool
  {-# MINIMAL (==) | (/=) #-}
class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  {-# MINIMAL compare | (<=) #-}
class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  {-# MINIMAL showsPrec | show #-}
class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  {-# MINIMAL readsPrec | readPrec #-}
class Bounded a where
  minBound, maxBound :: a
class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  {-# MINIMAL toEnum, fromEnum #-}
class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}
class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  {-# MINIMAL quotRem, toInteger #-}
class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  {-# MINIMAL fromRational, (recip | (/)) #-}
class Fractional a => Floating a where
  pi :: a
  (**), logBase :: a -> a -> a
  exp, log, sqrt, log1p, expm1, log1pexp, log1mexp :: a -> a
  sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}
class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  {-# MINIMAL properFraction #-}
class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  {-# MINIMAL floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat, isNaN, isInfinite, isDenormalized,
      isNegativeZero, isIEEE #-}
class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  {-# MINIMAL (<>) #-}
class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  {-# MINIMAL mempty #-}
class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  {-# MINIMAL fmap #-}
class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  {-# MINIMAL pure, ((<*>) | liftA2) #-}
class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  {-# MINIMAL (>>=) #-}
class Monad m => MonadFail m where
  fail :: String -> m a
class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  {-# MINIMAL foldMap | foldr #-}
class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  {-# MINIMAL traverse | sequenceA #-}

(!!) :: [a] -> Int -> a
($), ($!) :: forall (r :: RuntimeRep) a b. (a -> b) -> a -> b
(&&), (||) :: Bool -> Bool -> Bool
(++) :: [a] -> [a] -> [a]
(.) :: (b -> c) -> (a -> b) -> a -> c
(<$>) :: Functor f => (a -> b) -> f a -> f b
(=<<) :: Monad m => (a -> m b) -> m a -> m b
(^) :: (Num a, Integral b) => a -> b -> a
(^^) :: (Fractional a, Integral b) => a -> b -> a
all, any :: Foldable t => (a -> Bool) -> t a -> Bool
and, or :: Foldable t => t Bool -> Bool
appendFile, writeFile :: FilePath -> String -> IO ()
asTypeOf :: a -> a -> a
break, span :: (a -> Bool) -> [a] -> ([a], [a])
concat :: Foldable t => t [a] -> [a]
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
const :: a -> b -> a
curry :: ((a, b) -> c) -> a -> b -> c
cycle, init, reverse, tail :: [a] -> [a]
drop, take :: Int -> [a] -> [a]
dropWhile, filter, takeWhile :: (a -> Bool) -> [a] -> [a]
either :: (a -> c) -> (b -> c) -> Either a b -> c
error, errorWithoutStackTrace :: forall (r :: RuntimeRep) a. String -> a
even, odd :: Integral a => a -> Bool
flip :: (a -> b -> c) -> b -> a -> c
fromIntegral :: (Integral a, Num b) => a -> b
fst :: (a, b) -> a
gcd, lcm :: Integral a => a -> a -> a
getChar :: IO Char
getContents, getLine :: IO String
head, last :: [a] -> a
id :: a -> a
interact :: (String -> String) -> IO ()
ioError :: IOError -> IO a
iterate :: (a -> a) -> a -> [a]
lex :: ReadS String
lines, words :: String -> [String]
lookup :: Eq a => a -> [(a, b)] -> Maybe b
map :: (a -> b) -> [a] -> [b]
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
maybe :: b -> (a -> b) -> Maybe a -> b
not :: Bool -> Bool
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
otherwise :: Bool
print :: Show a => a -> IO ()
putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
read :: Read a => String -> a
readFile :: FilePath -> IO String
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
readParen :: Bool -> ReadS a -> ReadS a
reads :: Read a => ReadS a
realToFrac :: (Real a, Fractional b) => a -> b
repeat :: a -> [a]
replicate :: Int -> a -> [a]
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr :: (a -> b -> b) -> b -> [a] -> [b]
seq :: a -> b -> b
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
showChar :: Char -> ShowS
showParen :: Bool -> ShowS -> ShowS
showString :: String -> ShowS
shows :: Show a => a -> ShowS
snd :: (a, b) -> b
splitAt :: Int -> [a] -> ([a], [a])
subtract :: Num a => a -> a -> a
uncurry :: (a -> b -> c) -> (a, b) -> c
undefined :: forall (r :: RuntimeRep) a. a
unlines, unwords :: [String] -> String
until :: (a -> Bool) -> (a -> a) -> a -> a
unzip :: [(a, b)] -> ([a], [b])
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
userError :: String -> IOError
zip :: [a] -> [b] -> [(a, b)]
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]

instance Applicative ((->) r)
instance Applicative (Either e)
instance Applicative IO
instance Applicative Maybe
instance Applicative NonEmpty
instance Applicative ReadPrec
instance Applicative []
instance Monoid a => Applicative ((,) a)
instance (Monoid a, Monoid b) => Applicative ((,,) a b)
instance Bounded ()
instance Bounded Bool
instance Bounded Char
instance Bounded Int
instance Bounded Ordering
instance Bounded Word
instance (Bounded a, Bounded b) => Bounded (a, b)
instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
instance Enum ()
instance Enum Bool
instance Enum Char
instance Enum Double
instance Enum Float
instance Enum Int
instance Enum Integer
instance Enum Ordering
instance Integral a => Enum (Ratio a)
instance Enum Word
instance Eq ()
instance Eq Bool
instance Eq Char
instance Eq Double
instance (Eq a, Eq b) => Eq (Either a b)
instance Eq Float
instance Eq IOException
instance Eq Int
instance Eq Integer
instance Eq a => Eq (Maybe a)
instance Eq a => Eq (NonEmpty a)
instance Eq Ordering
instance Eq a => Eq (Ratio a)
instance Eq Word
instance Eq a => Eq [a]
instance (Eq a, Eq b) => Eq (a, b)
instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
instance Floating Double
instance Floating Float
instance Foldable (Either a)
instance Foldable Maybe
instance Foldable NonEmpty
instance Foldable []
instance Foldable ((,) a)
instance Fractional Double
instance Fractional Float
instance Integral a => Fractional (Ratio a)
instance Functor ((->) r)
instance Functor (Either a)
instance Functor IO
instance Functor Maybe
instance Functor NonEmpty
instance Functor ReadPrec
instance Functor []
instance Functor ((,) a)
instance Functor ((,,) a b)
instance Integral Int
instance Integral Integer
instance Integral Word
instance Monad ((->) r)
instance Monad (Either e)
instance Monad IO
instance Monad Maybe
instance Monad NonEmpty
instance Monad ReadPrec
instance Monad []
instance Monoid a => Monad ((,) a)
instance (Monoid a, Monoid b) => Monad ((,,) a b)
instance MonadFail IO
instance MonadFail Maybe
instance MonadFail ReadPrec
instance MonadFail []
instance Monoid ()
instance Monoid a => Monoid (IO a)
instance Semigroup a => Monoid (Maybe a)
instance Monoid Ordering
instance Monoid [a]
instance Monoid b => Monoid (a -> b)
instance (Monoid a, Monoid b) => Monoid (a, b)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c)
instance Num Double
instance Num Float
instance Num Int
instance Num Integer
instance Integral a => Num (Ratio a)
instance Num Word
instance Ord ()
instance Ord Bool
instance Ord Char
instance Ord Double
instance (Ord a, Ord b) => Ord (Either a b)
instance Ord Float
instance Ord Int
instance Ord Integer
instance Ord a => Ord (Maybe a)
instance Ord a => Ord (NonEmpty a)
instance Ord Ordering
instance Integral a => Ord (Ratio a)
instance Ord Word
instance Ord a => Ord [a]
instance (Ord a, Ord b) => Ord (a, b)
instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
instance Read ()
instance Read Bool
instance Read Char
instance Read Double
instance (Read a, Read b) => Read (Either a b)
instance Read Float
instance Read Int
instance Read Integer
instance Read a => Read (Maybe a)
instance Read a => Read (NonEmpty a)
instance Read Ordering
instance (Integral a, Read a) => Read (Ratio a)
instance Read Word
instance Read a => Read [a]
instance (Read a, Read b) => Read (a, b)
instance (Read a, Read b, Read c) => Read (a, b, c)
instance Real Double
instance Real Float
instance Real Int
instance Real Integer
instance Integral a => Real (Ratio a)
instance Real Word
instance RealFloat Double
instance RealFloat Float
instance RealFrac Double
instance RealFrac Float
instance Integral a => RealFrac (Ratio a)
instance Semigroup ()
instance Semigroup (Either a b)
instance Semigroup a => Semigroup (IO a)
instance Semigroup a => Semigroup (Maybe a)
instance Semigroup (NonEmpty a)
instance Semigroup Ordering
instance Semigroup [a]
instance Semigroup b => Semigroup (a -> b)
instance (Semigroup a, Semigroup b) => Semigroup (a, b)
instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c)
instance Show ()
instance Show Bool
instance Show Char
instance Show Double
instance (Show a, Show b) => Show (Either a b)
instance Show Float
instance Show IOException
instance Show Int
instance Show Integer
instance Show a => Show (Maybe a)
instance Show a => Show (NonEmpty a)
instance Show Ordering
instance Show a => Show (Ratio a)
instance Show Word
instance Show a => Show [a]
instance (Show a, Show b) => Show (a, b)
instance (Show a, Show b, Show c) => Show (a, b, c)
instance Traversable (Either a)
instance Traversable Maybe
instance Traversable NonEmpty
instance Traversable []
instance Traversable ((,) a)
