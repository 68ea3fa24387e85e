{-# LANGUAGE GADTs #-}
-- Phantom types and their successors, as they were taught before data kinds.

module Phantom ( Term(..), eval, Type(..), compress, uncompress, pretty
               , Dynamic(Dyn), cast, module Data.Char ) where

import Data.Char
import Prelude hiding (Show(..), showString)
import qualified Prelude as P

infixr 5 <+>

data Term t where
    Zero       :: Term Int
    Succ, Pred :: Term Int -> Term Int
    IsZero     :: Term Int -> Term Bool
    If         :: { condition :: Term Bool, yes, no :: Term a } -> Term a
    Lift       :: (a -> b) -> Term a -> Term b

eval                    :: Term t -> t
eval Zero               =  0
eval (Succ e)           =  eval e + 1
eval (Pred e)           =  eval e - 1
eval (IsZero e)         =  eval e == 0
eval e@If{}             =  eval (if eval (condition e) then yes e else no e)
eval (Lift f e)         =  f (eval e)

-------------------------------------------------------------------------------
-- Generic functions, by cases on a representation of the type
-------------------------------------------------------------------------------

data Type t where
    RInt  :: Type Int
    RChar :: Type Char
    RList :: Type a -> Type [a]
    RPair :: Type a -> Type b -> Type (a, b)
    RFun  :: Type a -> Type b -> Type (a -> b)
    RDyn  :: Type Dynamic

data Dynamic = forall t. Dyn (Type t) t

rString :: Type String
rString =  RList RChar

data Bit = O | I deriving (Eq, Enum)

bits :: Int -> Int -> [Bit]
bits 0 _ = []
bits w n = toEnum (n `mod` 2) : bits (w - 1) (n `div` 2)

unbits :: Int -> [Bit] -> (Int, [Bit])
unbits w bs = (foldr (\b n -> fromEnum b + 2 * n) 0 front, back)
    where (front, back) = splitAt w bs

compress                         :: Type t -> t -> [Bit]
compress RInt i                  =  bits 32 i
compress RChar c                 =  bits 7 (ord c)
compress (RList _) []            =  [O]
compress (RList ra) (a : as)     =  I : compress ra a ++ compress (RList ra) as
compress (RPair ra rb) (a, b)    =  compress ra a ++ compress rb b
compress _ _                     =  error "compress: not first order"

uncompress :: Type t -> [Bit] -> (t, [Bit])
uncompress RInt bs               =  unbits 32 bs
uncompress RChar bs              =  let (n, rest) = unbits 7 bs in (chr n, rest)
uncompress (RList _) (O : bs)    =  ([], bs)
uncompress r@(RList ra) (I : bs) =  (a : as, bs2)
    where (a,  bs1) = uncompress ra bs
          (as, bs2) = uncompress r bs1
uncompress (RPair ra rb) bs      =  case uncompress ra bs of
    { (a, bs') -> case uncompress rb bs' of
    { (b, bs'') -> ((a, b), bs'') }}
uncompress _ _                   =  error "uncompress"

(<+>) :: String -> String -> String
"" <+> t = t
s  <+> t = s ++ ' ' : t

pretty :: Type t -> t -> String
pretty RInt i               = P.show i
pretty RChar c              = P.show c
pretty (RList RChar) s      = P.show s
pretty (RList ra) as        = "[" <+> foldr (<+>) "]" (map (pretty ra) as)
pretty (RPair ra rb) (a, b) = "(" ++ pretty ra a ++ "," <+> pretty rb b ++ ")"
pretty (RFun _ _) _         = "<function>"
pretty RDyn (Dyn r a)       = "dynamic" <+> pretty r a

tequal :: Type t -> Type u -> Maybe (t -> u)
tequal RInt RInt                   = return id
tequal RChar RChar                 = return id
tequal (RList a) (RList b)         = fmap map (tequal a b)
tequal (RPair a b) (RPair c d)     = do f <- tequal a c
                                        g <- tequal b d
                                        return (\(x, y) -> (f x, g y))
tequal (RFun a b) (RFun c d)       = do { f <- tequal c a; g <- tequal b d; return (\h -> g . h . f) }
tequal _ _                         = fail "cannot unify"

cast :: Dynamic -> Type t -> Maybe t
cast (Dyn ra a) rt = fmap ($ a) (tequal ra rt)

-------------------------------------------------------------------------------
-- Lengths and safety, with empty types for indices
-------------------------------------------------------------------------------

data Z
data S n

data Seq a n where
    Nil  :: Seq a Z
    Cons :: a -> Seq a n -> Seq a (S n)

data Sum m n s where
    Base :: Sum Z n n
    Step :: Sum m n s -> Sum (S m) n (S s)

data Appended a m n = forall s. Appended (Sum m n s) (Seq a s)

app :: Seq a m -> Seq a n -> Appended a m n
app Nil ys = Appended Base ys
app (Cons x xs) ys = case app xs ys of Appended p zs -> Appended (Step p) (Cons x zs)

instance Eq a => Eq (Seq a n) where
    Nil       == Nil       = True
    Cons a as == Cons b bs = a == b && as == bs

-- A nested type needs polymorphic recursion.
data Perfect a = Tip a | Fork (Perfect (a, a))

flatten :: Perfect a -> [a]
flatten (Tip a)  = [a]
flatten (Fork t) = concat [[a, b] | (a, b) <- flatten t]
