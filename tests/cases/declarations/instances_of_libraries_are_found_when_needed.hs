{-# LANGUAGE FlexibleContexts, FlexibleInstances #-}
import Control.Monad.Except
import Data.Map (Map)
import qualified Data.Set as Set
import Data.Tree (Tree)

-- Only the dependency of `MonadError` mentions `IOException`.
recovered = (getLine `catchError` \problem -> return (show problem)) :: IO String

shown () = show (Set.map Just (Set.singleton 'x'))

newtype Index = Index (Map Int [Tree Bool]) deriving (Eq, Show)

instance Functor Tree -- error: duplicate-instance
