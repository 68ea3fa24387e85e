{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Time.Calendar where

import Control.DeepSeq (NFData)
import Data.Ix (Ix)
import Skolem.Base (Enum, Eq, Integer, Monoid, Ord, Read, Semigroup, Show)
import Skolem.Data (Data)

data CalendarDiffDays = CalendarDiffDays {cdMonths :: Integer, cdDays :: Integer}
newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}
data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday

instance Data CalendarDiffDays
instance Data Day
instance Enum Day
instance Enum DayOfWeek
instance Eq CalendarDiffDays
instance Eq Day
instance Eq DayOfWeek
instance Ix Day
instance Monoid CalendarDiffDays
instance NFData Day
instance Ord Day
instance Read Day
instance Read DayOfWeek
instance Semigroup CalendarDiffDays
instance Show CalendarDiffDays
instance Show Day
instance Show DayOfWeek
