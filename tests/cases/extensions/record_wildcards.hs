{-# LANGUAGE RecordWildCards #-}
module RecordWildcards where

data Point = Point {x :: Int, y :: Int, name :: String}

norm :: Point -> Int
norm Point {..} = x * x + y * y

moved :: Point -> Point
moved Point {x = old, ..} = let x = old + 1 in Point {..}

-- The selectors themselves fill no field.
nameless :: Int -> Int -> Point
nameless x y = Point {..}

local :: Point -> String
local point = name where Point {..} = point

wrong :: Bool -> Point
wrong x = Point {..} -- error: type-mismatch

data Plain = Plain Int

plain :: Plain -> Int
plain Plain {..} = 0 -- error: not-a-member
