{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
module MalformedPatternSynonyms
  ( Box (.., Boxed)
  , Other (Boxed) -- error: invalid-export
  , pattern First
  ) where

import Data.Proxy

data Box = Box Int
data Other

pattern Boxed n = Box n

pattern First x = (x, _) -- error: malformed-synonym
pattern Second y <- (_, z) -- error: malformed-synonym
pattern Yes = True

type Promoted = Proxy Yes -- error: malformed-synonym

pattern Loop <- Just Loop -- error: cyclic-declaration

pattern Viewed n <- (viewed -> n) -- error: cyclic-declaration

viewed :: Int -> Int
viewed (Viewed n) = n

pattern Lonely :: Int -- error: missing-definition
