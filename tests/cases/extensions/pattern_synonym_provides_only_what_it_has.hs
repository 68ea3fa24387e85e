{-# LANGUAGE GADTs, PatternSynonyms #-}
pattern Same :: () => a ~ b => (a, b)
pattern Same <- (_, _) -- error: caller-chooses
