{-# LANGUAGE NoImplicitPrelude #-}
module Data.Time.Calendar (module Data.Time.Calendar, CalendarDiffDays (..), Day (..), DayOfWeek (..)) where

import Skolem.Base (Bool, Int, Integer, Maybe, String)
import Skolem.Time.Calendar (CalendarDiffDays (..), Day (..), DayOfWeek (..))

addDays, addGregorianMonthsClip, addGregorianMonthsRollOver, addGregorianYearsClip, addGregorianYearsRollOver ::
    Integer -> Day -> Day
addGregorianDurationClip, addGregorianDurationRollOver :: CalendarDiffDays -> Day -> Day
calendarDay, calendarMonth, calendarWeek, calendarYear :: CalendarDiffDays
dayOfWeek :: Day -> DayOfWeek
diffDays :: Day -> Day -> Integer
diffGregorianDurationClip, diffGregorianDurationRollOver :: Day -> Day -> CalendarDiffDays
fromGregorian :: Integer -> Int -> Int -> Day
fromGregorianValid :: Integer -> Int -> Int -> Maybe Day
gregorianMonthLength :: Integer -> Int -> Int
isLeapYear :: Integer -> Bool
scaleCalendarDiffDays :: Integer -> CalendarDiffDays -> CalendarDiffDays
showGregorian :: Day -> String
toGregorian :: Day -> (Integer, Int, Int)
