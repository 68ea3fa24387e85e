-- The simply typed lambda calculus. A `Term context t` is well scoped and well typed by construction.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, RankNTypes, TypeFamilies, TypeOperators #-}
module LambdaCalculus where

import Data.Kind (Type)

data Ty = Number | Ty :-> Ty
infixr 5 :->

-- A de Bruijn index: evidence that the context has a variable of type t.
data Var (context :: [Ty]) (t :: Ty) where
  Here  :: Var (t ': context) t
  There :: Var context t -> Var (s ': context) t

-- One constructor for each typing rule.
data Term (context :: [Ty]) (t :: Ty) where
  Literal :: Int -> Term context 'Number
  Plus    :: Term context 'Number -> Term context 'Number -> Term context 'Number
  Var     :: Var context t -> Term context t
  Lambda  :: Term (s ': context) t -> Term context (s ':-> t)
  Apply   :: Term context (s ':-> t) -> Term context s -> Term context t

type family Value (t :: Ty) :: Type where
  Value 'Number    = Int
  Value (s ':-> t) = Value s -> Value t

data Environment (context :: [Ty]) where
  Empty  :: Environment '[]
  Extend :: Value t -> Environment context -> Environment (t ': context)

fetch :: Var context t -> Environment context -> Value t
fetch Here      (Extend value _) = value
fetch (There x) (Extend _ rest)  = fetch x rest

eval :: Environment context -> Term context t -> Value t
eval _   (Literal n)   = n
eval env (Plus x y)    = eval env x + eval env y
eval env (Var x)       = fetch x env
eval env (Lambda body) = \value -> eval (Extend value env) body
eval env (Apply f x)   = eval env f (eval env x)

-- Renaming preserves types. Its first argument must work for variables of every type.
rename :: (forall s. Var from s -> Var to s) -> Term from t -> Term to t
rename _ (Literal n)   = Literal n
rename f (Plus x y)    = Plus (rename f x) (rename f y)
rename f (Var x)       = Var (f x)
rename f (Lambda body) = Lambda (rename (under f) body)
rename f (Apply g x)   = Apply (rename f g) (rename f x)

under :: (forall s. Var from s -> Var to s) -> Var (u ': from) t -> Var (u ': to) t
under _ Here      = Here
under f (There x) = There (f x)

four :: Int
four = eval Empty (Apply (Lambda (Plus (Var Here) (Var Here))) (Literal 2))
