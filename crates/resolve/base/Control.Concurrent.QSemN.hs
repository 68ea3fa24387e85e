{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.QSemN where

import Skolem.Base (IO, Int)

data QSemN

newQSemN :: Int -> IO QSemN
signalQSemN, waitQSemN :: QSemN -> Int -> IO ()
