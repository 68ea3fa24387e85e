{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Time.LocalTime where

import Control.DeepSeq (NFData)
import Data.Fixed (Pico)
import Data.Time.Clock (NominalDiffTime)
import Skolem.Base (Bool, Eq, Int, Integer, Monoid, Ord, Read, Semigroup, Show, String)
import Skolem.Data (Data)
import Skolem.Time.Calendar (Day)

data CalendarDiffTime = CalendarDiffTime {ctMonths :: Integer, ctTime :: NominalDiffTime}
data LocalTime = LocalTime {localDay :: Day, localTimeOfDay :: TimeOfDay}
data TimeOfDay = TimeOfDay {todHour :: Int, todMin :: Int, todSec :: Pico}
data TimeZone = TimeZone {timeZoneMinutes :: Int, timeZoneSummerOnly :: Bool, timeZoneName :: String}
data ZonedTime = ZonedTime {zonedTimeToLocalTime :: LocalTime, zonedTimeZone :: TimeZone}

instance Data CalendarDiffTime
instance Data LocalTime
instance Data TimeOfDay
instance Data TimeZone
instance Data ZonedTime
instance Eq CalendarDiffTime
instance Eq LocalTime
instance Eq TimeOfDay
instance Eq TimeZone
instance Monoid CalendarDiffTime
instance NFData LocalTime
instance NFData TimeOfDay
instance NFData TimeZone
instance NFData ZonedTime
instance Ord LocalTime
instance Ord TimeOfDay
instance Ord TimeZone
instance Read LocalTime
instance Read TimeOfDay
instance Read TimeZone
instance Read ZonedTime
instance Semigroup CalendarDiffTime
instance Show CalendarDiffTime
instance Show LocalTime
instance Show TimeOfDay
instance Show TimeZone
instance Show ZonedTime
