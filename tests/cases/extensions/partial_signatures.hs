{-# LANGUAGE NamedWildCards, PartialTypeSignatures #-}
negated :: _ -> Bool
negated = not

shown :: _ => a -> String
shown x = show x

same :: _a -> _a
same x = x && True

used :: String
used = shown (same (negated False))

wrong :: _a -> _a
wrong True = 'x' -- error: type-mismatch
