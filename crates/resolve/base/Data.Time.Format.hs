{-# LANGUAGE NoImplicitPrelude #-}
module Data.Time.Format where

import Data.Time.Clock (DiffTime, NominalDiffTime, UTCTime, UniversalTime)
import Skolem.Base (Bool, Eq, Maybe, MonadFail, Ord, ReadS, Show, String, Type)
import Skolem.ParserCombinators.ReadP (ReadP)
import Skolem.Time.Calendar (CalendarDiffDays, Day, DayOfWeek)
import Skolem.Time.LocalTime (CalendarDiffTime, LocalTime, TimeOfDay, TimeZone, ZonedTime)

data TimeLocale = TimeLocale {wDays :: [(String, String)], months :: [(String, String)], amPm :: (String, String),
    dateTimeFmt :: String, dateFmt :: String, timeFmt :: String, time12Fmt :: String, knownTimeZones :: [TimeZone]}

class FormatTime (t :: Type)
class ParseTime (t :: Type)

defaultTimeLocale :: TimeLocale
formatTime :: FormatTime t => TimeLocale -> String -> t -> String
iso8601DateFormat :: Maybe String -> String
parseTime :: ParseTime t => TimeLocale -> String -> String -> Maybe t
parseTimeM :: (MonadFail m, ParseTime t) => Bool -> TimeLocale -> String -> String -> m t
parseTimeOrError :: ParseTime t => Bool -> TimeLocale -> String -> String -> t
readPTime :: ParseTime t => Bool -> TimeLocale -> String -> ReadP t
readSTime :: ParseTime t => Bool -> TimeLocale -> String -> ReadS t
readTime :: ParseTime t => TimeLocale -> String -> String -> t
readsTime :: ParseTime t => TimeLocale -> String -> ReadS t
rfc822DateFormat :: String

instance Eq TimeLocale
instance FormatTime CalendarDiffDays
instance FormatTime CalendarDiffTime
instance FormatTime Day
instance FormatTime DayOfWeek
instance FormatTime DiffTime
instance FormatTime LocalTime
instance FormatTime NominalDiffTime
instance FormatTime TimeOfDay
instance FormatTime TimeZone
instance FormatTime UTCTime
instance FormatTime UniversalTime
instance FormatTime ZonedTime
instance Ord TimeLocale
instance ParseTime CalendarDiffDays
instance ParseTime CalendarDiffTime
instance ParseTime Day
instance ParseTime DiffTime
instance ParseTime LocalTime
instance ParseTime NominalDiffTime
instance ParseTime TimeOfDay
instance ParseTime TimeZone
instance ParseTime UTCTime
instance ParseTime UniversalTime
instance ParseTime ZonedTime
instance Show TimeLocale
