{-# LANGUAGE GADTs #-}
tagged :: String -> [String]
tagged tag = [entry 'x', entry False] -- error: type-mismatch
  where entry value = tag ++ show value
