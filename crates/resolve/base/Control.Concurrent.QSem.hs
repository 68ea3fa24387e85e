{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.QSem where

import Skolem.Base (IO, Int)

data QSem

newQSem :: Int -> IO QSem
signalQSem, waitQSem :: QSem -> IO ()
