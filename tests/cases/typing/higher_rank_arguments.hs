{-# LANGUAGE RankNTypes #-}
import Control.Monad.ST
import Data.STRef

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

negated = both not -- error: caller-chooses

stored = Just both -- error: impredicative-type

leaked = runST (newSTRef 'x') -- error: escaping-type

unannotated f = (f 'a', f True) -- error: type-mismatch
