{-# LANGUAGE NoImplicitPrelude #-}
module Data.Time.Clock.POSIX (module Data.Time.Clock.POSIX, POSIXTime, getCurrentTime) where

import Data.Time.Clock (NominalDiffTime, UTCTime, getCurrentTime)
import Skolem.Base (IO)
import Skolem.Time.Clock.POSIX (POSIXTime, SystemTime)

getPOSIXTime :: IO POSIXTime
posixDayLength :: NominalDiffTime
posixSecondsToUTCTime :: POSIXTime -> UTCTime
systemToPOSIXTime :: SystemTime -> POSIXTime
utcTimeToPOSIXSeconds :: UTCTime -> POSIXTime
