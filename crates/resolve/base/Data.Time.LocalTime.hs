{-# LANGUAGE NoImplicitPrelude #-}
module Data.Time.LocalTime
  ( module Data.Time.LocalTime, CalendarDiffTime (..), LocalTime (..), TimeOfDay (..), TimeZone (..), ZonedTime (..)
  ) where

import Data.Fixed (Pico)
import Data.Time.Clock (DiffTime, NominalDiffTime, UTCTime, UniversalTime)
import Skolem.Base (Char, IO, Int, Integer, Maybe, Rational, String)
import Skolem.Time.Calendar (CalendarDiffDays)
import Skolem.Time.LocalTime (CalendarDiffTime (..), LocalTime (..), TimeOfDay (..), TimeZone (..), ZonedTime (..))

addLocalTime :: NominalDiffTime -> LocalTime -> LocalTime
calendarTimeDays :: CalendarDiffDays -> CalendarDiffTime
calendarTimeTime :: NominalDiffTime -> CalendarDiffTime
dayFractionToTimeOfDay :: Rational -> TimeOfDay
daysAndTimeOfDayToTime :: Integer -> TimeOfDay -> NominalDiffTime
diffLocalTime :: LocalTime -> LocalTime -> NominalDiffTime
getCurrentTimeZone :: IO TimeZone
getTimeZone :: UTCTime -> IO TimeZone
getZonedTime :: IO ZonedTime
hoursToTimeZone, minutesToTimeZone :: Int -> TimeZone
localTimeToUT1 :: Rational -> LocalTime -> UniversalTime
localTimeToUTC :: TimeZone -> LocalTime -> UTCTime
localToUTCTimeOfDay, utcToLocalTimeOfDay :: TimeZone -> TimeOfDay -> (Integer, TimeOfDay)
makeTimeOfDayValid :: Int -> Int -> Pico -> Maybe TimeOfDay
midday, midnight :: TimeOfDay
scaleCalendarDiffTime :: Integer -> CalendarDiffTime -> CalendarDiffTime
timeOfDayToDayFraction :: TimeOfDay -> Rational
timeOfDayToTime :: TimeOfDay -> DiffTime
timeToDaysAndTimeOfDay :: NominalDiffTime -> (Integer, TimeOfDay)
timeToTimeOfDay :: DiffTime -> TimeOfDay
timeZoneOffsetString :: TimeZone -> String
timeZoneOffsetString' :: Maybe Char -> TimeZone -> String
ut1ToLocalTime :: Rational -> UniversalTime -> LocalTime
utc :: TimeZone
utcToLocalTime :: TimeZone -> UTCTime -> LocalTime
utcToLocalZonedTime :: UTCTime -> IO ZonedTime
utcToZonedTime :: TimeZone -> UTCTime -> ZonedTime
zonedTimeToUTC :: ZonedTime -> UTCTime
