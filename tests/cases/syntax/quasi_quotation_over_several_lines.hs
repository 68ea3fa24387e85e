{-# LANGUAGE QuasiQuotes #-}
poem :: String
poem = [verse| -- error: unsupported
Not Haskell ]
at all|]
