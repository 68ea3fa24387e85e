-- A type checker that turns untyped syntax into well-scoped, well-typed terms, which then cannot go wrong.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, TypeOperators #-}
module TypeChecker where

import Data.Kind (Type)
import Data.Type.Equality ((:~:) (..))

data Ty a where
  IntTy :: Ty Int
  FunTy :: Ty a -> Ty b -> Ty (a -> b)

data Syntax where
  Number :: Int -> Syntax
  Name :: String -> Syntax
  Function :: String -> Ty a -> Syntax -> Syntax
  Call :: Syntax -> Syntax -> Syntax

data Index (scope :: [Type]) a where
  Here :: Index (a ': scope) a
  There :: Index scope a -> Index (b ': scope) a

data Term (scope :: [Type]) a where
  Literal :: Int -> Term scope Int
  Variable :: Index scope a -> Term scope a
  Lambda :: Term (a ': scope) b -> Term scope (a -> b)
  Apply :: Term scope (a -> b) -> Term scope a -> Term scope b

data Context (scope :: [Type]) where
  Empty :: Context '[]
  Bind :: String -> Ty a -> Context scope -> Context (a ': scope)

-- The checker chooses the type, so its result hides it, beside a value that tells which it is.
data Typed f where
  Typed :: Ty a -> f a -> Typed f

same :: Ty a -> Ty b -> Either String (a :~: b)
same IntTy IntTy = Right Refl
same (FunTy a b) (FunTy c d) = do
  Refl <- same a c
  Refl <- same b d
  Right Refl
same _ _ = Left "the types differ"

find :: String -> Context scope -> Either String (Typed (Index scope))
find name Empty = Left (name ++ " is not in scope")
find name (Bind bound ty outer)
  | name == bound = Right (Typed ty Here)
  | otherwise = do
      Typed found index <- find name outer
      Right (Typed found (There index))

check :: Context scope -> Syntax -> Either String (Typed (Term scope))
check _ (Number n) = Right (Typed IntTy (Literal n))
check context (Name name) = do
  Typed ty index <- find name context
  Right (Typed ty (Variable index))
check context (Function name parameter body) = do
  Typed result term <- check (Bind name parameter context) body
  Right (Typed (FunTy parameter result) (Lambda term))
check context (Call function argument) = do
  Typed functionTy f <- check context function
  Typed argumentTy x <- check context argument
  case functionTy of
    IntTy -> Left "a number is not a function"
    FunTy parameter result -> do
      Refl <- same parameter argumentTy
      Right (Typed result (Apply f x))

data Values (scope :: [Type]) where
  None :: Values '[]
  (:&) :: a -> Values scope -> Values (a ': scope)

-- No case for a missing variable or a wrong type is needed.
evaluate :: Values scope -> Term scope a -> a
evaluate _ (Literal n) = n
evaluate values (Variable index) = fetch index values
evaluate values (Lambda body) = \x -> evaluate (x :& values) body
evaluate values (Apply f x) = evaluate values f (evaluate values x)

fetch :: Index scope a -> Values scope -> a
fetch Here (value :& _) = value
fetch (There index) (_ :& values) = fetch index values
