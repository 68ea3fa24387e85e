import Control.Concurrent

relay :: IO Char
relay = do
  channel <- newChan
  done <- newEmptyMVar
  _ <- forkIO (writeChan channel 'x' >> putMVar done ())
  takeMVar done
  readChan channel

wrong :: Chan Char -> IO ()
wrong channel = writeChan channel True -- error: type-mismatch
