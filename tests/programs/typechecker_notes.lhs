Lecture 12: from untyped syntax to typed terms
==============================================

A parser cannot return a well-typed term, since its input may be ill typed.
Today we write the function in between.

> {-# LANGUAGE GADTs, DataKinds, KindSignatures, PolyKinds, RankNTypes #-}
> {-# LANGUAGE TypeOperators, StandaloneDeriving, ScopedTypeVariables #-}
> {-# OPTIONS_GHC -fwarn-incomplete-patterns #-}

> module Elaborate where

> import Data.Kind
> import Data.Type.Equality

The source language has names, and no guarantees.

> data UType = UNat | UBool | UType :=> UType deriving (Eq, Show)
> infixr 0 :=>

> data UTerm = UVar String
>            | ULam String UType UTerm
>            | UApp UTerm UTerm
>            | UNum Integer
>            | ULeq UTerm UTerm
>            | UIf UTerm UTerm UTerm
>            | UFix UTerm
>   deriving Show

The target is indexed by Haskell's own types.

> data Ty :: Type -> Type where
>   TNat  :: Ty Integer
>   TBool :: Ty Bool
>   TArr  :: Ty a -> Ty b -> Ty (a -> b)

> deriving instance Show (Ty a)
> deriving instance Eq (Ty a)

> instance TestEquality Ty where
>   testEquality TNat TNat = Just Refl
>   testEquality TBool TBool = Just Refl
>   testEquality (TArr a b) (TArr c d)
>     | Just Refl <- testEquality a c
>     , Just Refl <- testEquality b d
>     = Just Refl
>   testEquality _ _ = Nothing

> data Elem :: [k] -> k -> Type where
>   EZ :: Elem (x : xs) x
>   ES :: Elem xs x -> Elem (y : xs) x

> deriving instance Show (Elem xs x)

> data Term :: [Type] -> Type -> Type where
>   Var :: Elem g t -> Term g t
>   Lam :: Ty a -> Term (a : g) b -> Term g (a -> b)
>   App :: Term g (a -> b) -> Term g a -> Term g b
>   Num :: Integer -> Term g Integer
>   Leq :: Term g Integer -> Term g Integer -> Term g Bool
>   If  :: Term g Bool -> Term g t -> Term g t -> Term g t
>   Fix :: Term g (t -> t) -> Term g t

> deriving instance Show (Term g t)

One kind of list serves for contexts, environments and substitutions.

> data All (f :: k -> Type) (xs :: [k]) where
>   Nil  :: All f '[]
>   (:*) :: f x -> All f xs -> All f (x ': xs)
> infixr 5 :*

> (!) :: All f xs -> Elem xs x -> f x
> (x :* _)  ! EZ   = x
> (_ :* xs) ! ES i = xs ! i

> mapAll :: (forall x. f x -> g x) -> All f xs -> All g xs
> mapAll _ Nil       = Nil
> mapAll h (x :* xs) = h x :* mapAll h xs

We do not know the result's type in advance, so we hide it. There are two ways:
a continuation, and a wrapper.

> reflect :: UType -> (forall t. Ty t -> r) -> r
> reflect UNat      k = k TNat
> reflect UBool     k = k TBool
> reflect (a :=> b) k = reflect a $ \a' -> reflect b $ \b' -> k (TArr a' b')

> data Typed f = forall t. f t ::: Ty t
> data Named t = Named String (Ty t)

> find :: String -> All Named g -> Either String (Typed (Elem g))
> find x Nil = Left ("unbound: " ++ x)
> find x (Named y t :* rest)
>   | x == y    = Right (EZ ::: t)
>   | otherwise = do i ::: s <- find x rest
>                    return (ES i ::: s)

> infer :: All Named g -> UTerm -> Either String (Typed (Term g))
> infer ctx (UVar x) = (\(i ::: t) -> Var i ::: t) <$> find x ctx
> infer _   (UNum n) = pure (Num n ::: TNat)
> infer ctx (ULam x u body) = reflect u $ \a -> do
>   body' ::: b <- infer (Named x a :* ctx) body
>   pure (Lam a body' ::: TArr a b)
> infer ctx (UApp f x) = do
>   f' ::: t <- infer ctx f
>   case t of
>     TArr a b -> do x' <- check ctx x a
>                    pure (App f' x' ::: b)
>     _        -> Left $ "not a function: " ++ show t
> infer ctx (ULeq a b) = fmap (::: TBool) (Leq <$> check ctx a TNat <*> check ctx b TNat)
> infer ctx (UIf c t e) = do
>   c' <- check ctx c TBool
>   (t' ::: ty) <- infer ctx t
>   e' <- check ctx e ty
>   return $ If c' t' e' ::: ty
> infer ctx (UFix f) = infer ctx f >>= \typed -> case typed of
>   f' ::: TArr a b | Just Refl <- testEquality a b -> Right (Fix f' ::: a)
>   _ -> Left "bad fixed point"

> check :: forall g t. All Named g -> UTerm -> Ty t -> Either String (Term g t)
> check ctx u want = infer ctx u >>= compareTo
>   where
>     compareTo :: Typed (Term g) -> Either String (Term g t)
>     compareTo (e ::: have) = case testEquality have want of
>       Just Refl -> Right e
>       Nothing   -> Left (unwords ["expected", show want, "but got", show have])

After that, evaluation cannot go wrong.

> newtype I a = I { unI :: a }

> eval :: All I g -> Term g t -> t
> eval env term = case term of
>   Var i    -> unI (env ! i)
>   Lam _ b  -> \x -> eval (I x :* env) b
>   App f x  -> eval env f $ eval env x
>   Num n    -> n
>   Leq a b  -> eval env a <= eval env b
>   If c t e -> if eval env c then eval env t else eval env e
>   Fix f    -> let x = eval env f x in x

> run :: UTerm -> String
> run u = case infer Nil u of
>   Left message       -> message
>   Right (e ::: TNat)  -> show (eval Nil e)
>   Right (e ::: TBool) -> show (eval Nil e)
>   Right (_ ::: t)     -> "a function of type " ++ show t

Exercise: add pairs. This is *not* code, since it has no mark:

< Pair :: Term g a -> Term g b -> Term g (a, b)
