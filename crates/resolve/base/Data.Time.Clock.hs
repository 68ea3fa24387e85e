{-# LANGUAGE NoImplicitPrelude #-}
module Data.Time.Clock where

import Control.DeepSeq (NFData)
import Data.Fixed (Pico)
import Skolem.Base (Enum, Eq, Fractional, IO, Integer, Num, Ord, Rational, Read, Real, RealFrac, Show)
import Skolem.Data (Data)
import Skolem.Time.Calendar (Day)

data DiffTime
data NominalDiffTime
data UTCTime = UTCTime {utctDay :: Day, utctDayTime :: DiffTime}
newtype UniversalTime = ModJulianDate {getModJulianDate :: Rational}

addUTCTime :: NominalDiffTime -> UTCTime -> UTCTime
diffTimeToPicoseconds :: DiffTime -> Integer
diffUTCTime :: UTCTime -> UTCTime -> NominalDiffTime
getCurrentTime :: IO UTCTime
getTime_resolution :: DiffTime
nominalDay :: NominalDiffTime
nominalDiffTimeToSeconds :: NominalDiffTime -> Pico
picosecondsToDiffTime, secondsToDiffTime :: Integer -> DiffTime
secondsToNominalDiffTime :: Pico -> NominalDiffTime

instance Data DiffTime
instance Data NominalDiffTime
instance Data UTCTime
instance Data UniversalTime
instance Enum DiffTime
instance Enum NominalDiffTime
instance Eq DiffTime
instance Eq NominalDiffTime
instance Eq UTCTime
instance Eq UniversalTime
instance Fractional DiffTime
instance Fractional NominalDiffTime
instance NFData DiffTime
instance NFData NominalDiffTime
instance NFData UTCTime
instance NFData UniversalTime
instance Num DiffTime
instance Num NominalDiffTime
instance Ord DiffTime
instance Ord NominalDiffTime
instance Ord UTCTime
instance Ord UniversalTime
instance Read UTCTime
instance Read UniversalTime
instance Real DiffTime
instance Real NominalDiffTime
instance RealFrac DiffTime
instance RealFrac NominalDiffTime
instance Show DiffTime
instance Show NominalDiffTime
instance Show UTCTime
instance Show UniversalTime
