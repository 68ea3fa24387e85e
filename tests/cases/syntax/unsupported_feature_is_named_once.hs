{-# LANGUAGE RecordWildCards, MagicHash #-}

data Point = Point { x :: Int, y :: Int }

norm Point {..} = abs x + abs y -- error: unsupported

swap Point {..} = Point y x
