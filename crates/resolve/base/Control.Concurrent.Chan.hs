{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.Chan where

import Skolem.Base (Eq, IO, Type)

data Chan :: Type -> Type

dupChan :: Chan a -> IO (Chan a)
getChanContents :: Chan a -> IO [a]
newChan :: IO (Chan a)
readChan :: Chan a -> IO a
writeChan :: Chan a -> a -> IO ()
writeList2Chan :: Chan a -> [a] -> IO ()

instance Eq (Chan a)
