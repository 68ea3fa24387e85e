{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.IO where

import Skolem.Base (FilePath, IO)
import Skolem.IO (Handle)
import Skolem.Text (Text)

appendFile, writeFile :: FilePath -> Text -> IO ()
getContents, getLine :: IO Text
hGetChunk, hGetContents, hGetLine :: Handle -> IO Text
hPutStr, hPutStrLn :: Handle -> Text -> IO ()
interact :: (Text -> Text) -> IO ()
putStr, putStrLn :: Text -> IO ()
readFile :: FilePath -> IO Text
