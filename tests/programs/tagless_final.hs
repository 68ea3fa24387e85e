{-# LANGUAGE NoMonomorphismRestriction, RankNTypes, GADTs, TypeFamilies #-}
{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, ConstraintKinds, KindSignatures #-}

-- * Embedding a language as a class, with one instance for each interpreter

module TaglessFinal where

import Data.IORef
import Control.Monad (join, (>=>))

class Symantics repr where
    int  :: Int -> repr Int
    add  :: repr Int -> repr Int -> repr Int
    lam  :: (repr a -> repr b) -> repr (a -> b)
    app  :: repr (a -> b) -> repr a -> repr b

class MulSYM repr where
    mul  :: repr Int -> repr Int -> repr Int

class BoolSYM repr where
    bool :: Bool -> repr Bool
    leq  :: repr Int -> repr Int -> repr Bool
    if_  :: repr Bool -> repr a -> repr a -> repr a

class FixSYM repr where
    fix :: (repr a -> repr a) -> repr a

type Full repr = (Symantics repr, MulSYM repr, BoolSYM repr, FixSYM repr)

-- The types of terms are inferred.
th1 = add (int 1) (int 2)
th2 = lam (\x -> add x x)
th3 = lam (\x -> add (app x (int 1)) (int 2))

tpow = lam (\x -> fix (\self -> lam (\n ->
         if_ (leq n (int 0)) (int 1)
             (mul x (app self (add n (int (-1))))))))

tpow7 :: Full repr => repr (Int -> Int)
tpow7 = lam (\x -> (tpow `app` x) `app` int 7)

-- ** Evaluation

newtype R a = R{unR :: a}

instance Symantics R where
    int x     = R x
    add e1 e2 = R $ unR e1 + unR e2
    lam f     = R $ unR . f . R
    app e1 e2 = R $ (unR e1) (unR e2)

instance MulSYM R where mul (R a) (R b) = R (a * b)
instance BoolSYM R where
    bool = R
    leq a b = R $ unR a <= unR b
    if_ c t e = if unR c then t else e
instance FixSYM R where
    fix f = R $ fx (unR . f . R) where fx g = g (fx g)

eval e = unR e

-- ** Printing

type VarCounter = Int
newtype S a = S{unS :: VarCounter -> String}

binary op a b = S $ \h -> "(" ++ unS a h ++ op ++ unS b h ++ ")"

instance Symantics S where
    int = S . const . show
    add = binary "+"
    app = binary " "
    lam e = S $ \h ->
       let x = "x" ++ show h
       in "(\\" ++ x ++ " -> " ++ unS (e (S $ const x)) (succ h) ++ ")"

view e = unS e 0

-- ** Two interpreters at once

data Both r s a = Both (r a) (s a)

newtype Closed a = Closed { open :: forall repr. Symantics repr => repr a }

both :: Closed a -> Both R S a
both (Closed e) = Both e e

report :: Show a => (forall repr. Symantics repr => repr a) -> String
report e = view e ++ " = " ++ show (eval e)

-- ** Partial evaluation, where the initial style helps

data PE repr a where
    Known   :: Int -> PE repr Int
    Fun     :: (PE repr a -> PE repr b) -> PE repr (a -> b)
    Unknown :: repr a -> PE repr a

residual :: Symantics repr => PE repr a -> repr a
residual (Known n)   = int n
residual (Fun f)     = lam (residual . f . Unknown)
residual (Unknown e) = e

instance Symantics repr => Symantics (PE repr) where
    int = Known
    add (Known 0) e         = e
    add (Known a) (Known b) = Known (a + b)
    add a b                 = Unknown (add (residual a) (residual b))
    lam = Fun
    app (Fun f) x = f x
    app f x       = Unknown (residual f `app` residual x)

-- ** Call by need, where functions mean something else

type family Sem (m :: * -> *) a :: * where
    Sem m (a -> b) = m (Sem m a) -> m (Sem m b)
    Sem m a        = a

newtype Lazy a = Lazy { force :: IO (Sem IO a) }

share :: IO a -> IO (IO a)
share m = do
    cell <- newIORef Nothing
    return $ readIORef cell >>= maybe (m >>= \v -> writeIORef cell (Just v) >> return v) return

instance Symantics Lazy where
    int = Lazy . return
    add a b = Lazy $ do { x <- force a; y <- force b; putStrLn "adding"; return (x + y) }
    lam f = Lazy . return $ share >=> force . f . Lazy
    app f x = Lazy . join $ force f <*> pure (force x)

main = do
    putStrLn (report th1)
    putStrLn (report $ app th2 th1)
    putStrLn . view . residual $ app th3 th2
    print (eval tpow7 2)
    force (app th2 th1) >>= print
