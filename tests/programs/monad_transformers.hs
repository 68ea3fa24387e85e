{-# LANGUAGE FlexibleContexts           #-}
{-# LANGUAGE FlexibleInstances          #-}
{-# LANGUAGE FunctionalDependencies     #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE DeriveFunctor              #-}
{-# LANGUAGE InstanceSigs               #-}
{-# LANGUAGE LambdaCase                 #-}
{-# LANGUAGE TupleSections              #-}
{-# LANGUAGE UndecidableInstances       #-}

-- | Homework 6: write the transformers yourself, then an interpreter on top.
module Transformers where

import           Control.Monad
import           Data.Functor.Identity
import qualified Data.List             as L
import           Data.Monoid           (Sum (..))

class MonadTrans t where
  lift :: Monad m => m a -> t m a

class Monad m => MonadState s m | m -> s where
  get :: m s
  get = state (\s -> (s, s))
  put :: s -> m ()
  put s = state (const ((), s))
  state :: (s -> (a, s)) -> m a
  state f = do
    s <- get
    let (a, s') = f s
    a <$ put s'
  {-# MINIMAL state | get, put #-}

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  tell :: w -> m ()

-- * State

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) } deriving Functor

type State s = StateT s Identity

instance Monad m => Applicative (StateT s m) where
  pure a = StateT $ pure . (a,)
  (<*>) = ap

instance Monad m => Monad (StateT s m) where
  (>>=) :: StateT s m a -> (a -> StateT s m b) -> StateT s m b
  m >>= k = StateT $ \s -> do
    ~(a, s') <- runStateT m s
    runStateT (k a) s'

instance MonadTrans (StateT s) where
  lift m = StateT $ \s -> fmap (, s) m

instance Monad m => MonadState s (StateT s m) where
  state = StateT . (return .)

instance MonadError e m => MonadError e (StateT s m) where
  throwError = lift . throwError
  catchError m h = StateT $ \s -> runStateT m s `catchError` \e -> runStateT (h e) s

instance MonadWriter w m => MonadWriter w (StateT s m) where
  tell = lift . tell

modify f = get >>= put . f
gets f = f <$> get

evalState :: State s a -> s -> a
evalState m = fst . runIdentity . runStateT m

-- * Errors

newtype ExceptT e m a = ExceptT (m (Either e a))

runExceptT (ExceptT m) = m

instance Functor m => Functor (ExceptT e m) where
  fmap f = ExceptT . (fmap . fmap) f . runExceptT

instance Monad m => Applicative (ExceptT e m) where
  pure  = ExceptT . pure . Right
  (<*>) = ap

instance Monad m => Monad (ExceptT e m) where
  m >>= k = ExceptT $ runExceptT m >>= either (pure . Left) (runExceptT . k)

instance MonadTrans (ExceptT e) where
  lift = ExceptT . liftM Right

instance Monad m => MonadError e (ExceptT e m) where
  throwError = ExceptT . return . Left
  catchError m h = ExceptT $ runExceptT m >>= \case
    Left e -> runExceptT (h e)
    ok     -> return ok

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  tell = lift . tell

instance Monoid w => MonadWriter w ((,) w) where
  tell = (, ())

-- * The interpreter

type Name  = String
type Store = [(Name, Int)]

data Expr = Lit Int | Var Name | Expr :+: Expr | Expr :/: Expr deriving (Show, Read)
infixl 6 :+:
infixl 7 :/:

data Stmt = Name := Expr | While Expr [Stmt] | Try Stmt Stmt deriving Show
infix 1 :=

data Failure = Unbound Name | DivideByZero deriving (Eq, Show)

newtype Interp a = Interp { unInterp :: StateT Store (ExceptT Failure ((,) (Sum Int))) a }
  deriving (Functor, Applicative, Monad, MonadState Store, MonadError Failure, MonadWriter (Sum Int))

eval :: (MonadState Store m, MonadError Failure m) => Expr -> m Int
eval (Lit n)   = pure n
eval (Var x)   = gets (lookup x) >>= maybe (throwError $ Unbound x) pure
eval (a :+: b) = liftM2 (+) (eval a) (eval b)
eval (a :/: b) = do
  d <- eval b
  when (d == 0) $ throwError DivideByZero
  (`div` d) <$> eval a

exec :: Stmt -> Interp ()
exec stmt = tell 1 >> case stmt of
  x := e -> do v <- eval e
               modify $ L.insert (x, v) . filter ((/= x) . fst)
  While c body -> do
    v <- eval c
    unless (v == 0) $ do
      forM_ body exec
      exec stmt
  Try s handler -> exec s `catchError` const (exec handler)

run program = (getSum steps, snd <$> result)
  where (steps, result) = runExceptT . flip runStateT [] . unInterp $ mapM_ exec program

label :: Traversable t => t a -> t (Int, a)
label = flip evalState 0 . traverse (\a -> state $ \n -> ((n, a), succ n))

countdown = run ["n" := Lit 3, While (Var "n") ["n" := Var "n" :+: Lit (-1)]]
