-- Red-black trees whose types enforce the balance: no red node has a red child,
-- and every path from the root has the same number of black nodes.
{-# LANGUAGE DataKinds, GADTs, KindSignatures #-}
module RedBlackTrees where

data Nat = Z | S Nat
data Colour = Red | Black

data Tree (c :: Colour) (height :: Nat) a where
  Leaf :: Tree 'Black 'Z a
  R    :: Tree 'Black n a -> a -> Tree 'Black n a -> Tree 'Red n a
  B    :: Tree left n a -> a -> Tree right n a -> Tree 'Black ('S n) a

data Set a where
  Set :: Tree 'Black n a -> Set a

-- A valid tree of either colour.
data Valid n a where
  Valid :: Tree c n a -> Valid n a

-- What inserting may leave: a valid tree, or a red node with a red child.
data Almost n a where
  Fine      :: Tree c n a -> Almost n a
  LeftReds  :: Tree 'Red n a -> a -> Tree 'Black n a -> Almost n a
  RightReds :: Tree 'Black n a -> a -> Tree 'Red n a -> Almost n a

insert :: Ord a => a -> Set a -> Set a
insert x (Set tree) = case insertBlack x tree of
  Valid Leaf      -> Set Leaf
  Valid (R l y r) -> Set (B l y r)
  Valid (B l y r) -> Set (B l y r)

insertBlack :: Ord a => a -> Tree 'Black n a -> Valid n a
insertBlack x Leaf = Valid (R Leaf x Leaf)
insertBlack x tree@(B l y r)
  | x < y     = balanceLeft (insertAny x l) y r
  | x > y     = balanceRight l y (insertAny x r)
  | otherwise = Valid tree

insertAny :: Ord a => a -> Tree c n a -> Almost n a
insertAny x tree@(R l y r)
  | x < y = case insertBlack x l of
      Valid new@R{} -> LeftReds new y r
      Valid new@B{} -> Fine (R new y r)
      Valid Leaf    -> Fine (R Leaf y r)
  | x > y = case insertBlack x r of
      Valid new@R{} -> RightReds l y new
      Valid new@B{} -> Fine (R l y new)
      Valid Leaf    -> Fine (R l y Leaf)
  | otherwise = Fine tree
insertAny x tree@B{} = case insertBlack x tree of Valid new -> Fine new
insertAny x Leaf     = Fine (R Leaf x Leaf)

-- Drop or recolour a subtree in any of these rotations, and it no longer checks.
balanceLeft :: Almost n a -> a -> Tree c n a -> Valid ('S n) a
balanceLeft (LeftReds (R a x b) y c)  z d = Valid (R (B a x b) y (B c z d))
balanceLeft (RightReds a x (R b y c)) z d = Valid (R (B a x b) y (B c z d))
balanceLeft (Fine l)                  z r = Valid (B l z r)

balanceRight :: Tree c n a -> a -> Almost n a -> Valid ('S n) a
balanceRight a x (LeftReds (R b y c) z d)  = Valid (R (B a x b) y (B c z d))
balanceRight a x (RightReds b y (R c z d)) = Valid (R (B a x b) y (B c z d))
balanceRight l x (Fine r)                  = Valid (B l x r)
