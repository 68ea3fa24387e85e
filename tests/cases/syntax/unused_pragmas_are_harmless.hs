{-# LANGUAGE TemplateHaskell, CPP, ViewPatterns, OverloadedStrings, ImpredicativeTypes #-}
{-# OPTIONS_GHC -Wall #-}

data Counter = Counter {-# UNPACK #-} !Int

{-# INLINE step #-}
step :: Counter -> Counter
step (Counter n) = Counter $ n + 1
