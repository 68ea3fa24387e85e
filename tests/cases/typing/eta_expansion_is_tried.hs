{-# LANGUAGE RankNTypes #-}
import Control.Monad.ST

second :: Int -> Bool -> forall a. a -> a
second _ _ x = x

expandable :: Int -> Bool -> b -> b
expandable = second -- error: type-mismatch

composed = runST . return -- error: type-mismatch

type Church = forall a. (a -> a) -> a -> a

next :: Church -> Church
next n f = f . n f

add :: Church -> Church -> Church
add m n = m next n -- error: type-mismatch
