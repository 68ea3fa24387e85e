{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TSem where

import Control.Monad.STM (STM)
import Skolem.Base (Eq, Integer)
import Skolem.Literals (Natural)

data TSem

newTSem :: Integer -> STM TSem
signalTSem, waitTSem :: TSem -> STM ()
signalTSemN :: Natural -> TSem -> STM ()

instance Eq TSem
