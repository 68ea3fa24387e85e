newtype Code = Code Int

foreign import ccall "sin" sine :: Double -> Double
foreign import ccall "exit" leave :: Code -> IO ()
foreign import ccall "strlen" size :: String -> Int -- error: invalid-foreign-type
