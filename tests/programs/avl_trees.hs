{-# LANGUAGE GADTs, DataKinds, KindSignatures, StandaloneDeriving, TypeFamilies,
             MultiParamTypeClasses, FunctionalDependencies, FlexibleInstances,
             FlexibleContexts, UndecidableInstances, ScopedTypeVariables #-}

{-|
Module      : AVL
Description : Lab 4. Invariants of data structures, kept by the type checker.
-}
module AVL
    ( Set
    , empty
    , insert
    , member
    , fromList
    , Container(type Item, put, items)
    , main
    )
where

import           Data.Foldable                  ( toList )
import           Control.Exception              ( assert, evaluate, try, ErrorCall(..) )
import           System.Exit                    ( exitFailure )

data Nat = Zero | Succ Nat deriving (Eq, Ord, Show)

-- | How the heights of two subtrees give the height of the taller.
data Balance :: Nat -> Nat -> Nat -> * where
    Leftward  ::Balance (Succ n) n (Succ n)
    Level     ::Balance n n n
    Rightward ::Balance n (Succ n) (Succ n)

deriving instance Show (Balance l r h)

data Tree (h :: Nat) a where
    Leaf ::Tree Zero a
    Node ::{ balance :: Balance l r h
           , left :: Tree l a
           , key :: a
           , right :: Tree r a
           } -> Tree (Succ h) a

deriving instance Show a => Show (Tree h a)

instance Foldable (Tree h) where
    foldMap _ Leaf           = mempty
    foldMap f (Node _ l x r) = foldMap f l `mappend` f x `mappend` foldMap f r

root :: Tree (Succ h) a -> a
root = key

data Set a = forall h . Set (Tree h a)

instance Foldable Set where
    foldMap f (Set t) = foldMap f t

instance Show a => Show (Set a) where
    showsPrec d s = showParen (d > 10) $ showString "fromList " . showsPrec 11 (toList s)

instance Ord a => Semigroup (Set a) where
    (<>) = foldr insert

instance Ord a => Monoid (Set a) where
    mempty = empty

empty :: Set a
empty = Set Leaf

fromList :: (Foldable t, Ord a) => t a -> Set a
fromList = foldr insert empty

member :: forall a . Ord a => a -> Set a -> Bool
member x (Set tree) = go tree
  where
    go :: Tree h a -> Bool
    go Leaf = False
    go Node { left = l, key = y, right = r } | x < y     = go l
                                             | x > y     = go r
                                             | otherwise = True

-- | Inserting leaves the height alone, or adds one.
type Grown h a = Either (Tree h a) (Tree (Succ h) a)

insert :: Ord a => a -> Set a -> Set a
insert x (Set t) = either Set Set (ins x t)

ins :: Ord a => a -> Tree h a -> Grown h a
ins x Leaf             = Right (Node Level Leaf x Leaf)
ins x t@(Node b l y r) = case compare x y of
    EQ -> Left t
    LT -> case (ins x l, b) of
        (Left  l', _        ) -> Left (Node b l' y r)
        (Right l', Rightward) -> Left (Node Level l' y r)
        (Right l', Level    ) -> Right (Node Leftward l' y r)
        (Right l', Leftward ) -> rotateRight l' y r
    GT -> case ins x r of
        Left  r' -> Left (Node b l y r')
        Right r' -> case b of
            Leftward  -> Left $ Node Level l y r'
            Level     -> Right $ Node Rightward l y r'
            Rightward -> rotateLeft l y r'

rotateRight :: Tree (Succ (Succ h)) a -> a -> Tree h a -> Grown (Succ (Succ h)) a
rotateRight (Node Leftward a x b) y c = Left (Node Level a x (Node Level b y c))
rotateRight (Node Level    a x b) y c = Right (Node Rightward a x (Node Leftward b y c))
rotateRight (Node Rightward a x (Node m b y c)) z d =
    Left (Node Level (Node (leftOf m) a x b) y (Node (rightOf m) c z d))

rotateLeft :: Tree h a -> a -> Tree (Succ (Succ h)) a -> Grown (Succ (Succ h)) a
rotateLeft a x (Node Rightward b y c) = Left (Node Level (Node Level a x b) y c)
rotateLeft a x (Node Level     b y c) = Right (Node Leftward (Node Rightward a x b) y c)
rotateLeft a x (Node Leftward (Node m b y c) z d) =
    Left (Node Level (Node (leftOf m) a x b) y (Node (rightOf m) c z d))

leftOf :: Balance l r h -> Balance h l h
leftOf Leftward  = Level
leftOf Level     = Level
leftOf Rightward = Leftward

rightOf :: Balance l r h -> Balance r h h
rightOf b = case b of
    Leftward  -> Rightward
    Level     -> Level
    Rightward -> Level

-- Part B: one interface, with an associated type that has a default.

class Container c where
    type Item c
    type Item c = Char
    put   :: Item c -> c -> c
    items :: c -> [Item c]
    count :: c -> Int
    count = length . items

newtype Rope = Rope ShowS

instance Container Rope where
    put c (Rope f) = Rope ((c :) . f)
    items (Rope f) = f ""

instance Ord a => Container (Set a) where
    type Item (Set a) = a
    put   = insert
    items = toList

-- Part C: arithmetic on heights, as a logic program.

data Z = Z
newtype S n = S n

class Plus a b c | a b -> c, a c -> b where
    plus :: a -> b -> c
instance Plus Z b b where
    plus _ b = b
instance Plus a b c => Plus (S a) b (S c) where
    plus (S a) b = S (plus a b)

class Reify n where
    reify :: n -> Integer
instance Reify Z where
    reify = const 0
instance Reify n => Reify (S n) where
    reify _ = 1 + reify (undefined :: n)

main :: IO ()
main = do
    let set   = put 0 (fromList [1 .. 20 :: Int])
        three = plus (S Z) (S (S Z))
    outcome <- try . evaluate $ assert (count set == 21) (reify three)
    case outcome of
        Left  (ErrorCall why) -> putStrLn why >> exitFailure
        Right n               -> print (n, 7 `member` set)
