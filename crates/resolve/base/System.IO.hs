{-# LANGUAGE NoImplicitPrelude #-}
module System.IO
  ( module System.IO, FilePath, IO, appendFile, getChar, getContents, getLine, interact, print,
    putChar, putStr, putStrLn, readFile, readIO, readLn, writeFile
  ) where

import Skolem.Base

-- unsupported: hGetBuf hGetBufNonBlocking hGetBufSome hPutBuf hPutBufNonBlocking

data Handle
data HandlePosn
data TextEncoding
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
data Newline = LF | CRLF
data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}

char8, latin1, utf16, utf16be, utf16le :: TextEncoding
fixIO :: (a -> IO a) -> IO a
getContents' :: IO String
hClose, hFlush :: Handle -> IO ()
hFileSize, hTell :: Handle -> IO Integer
hGetBuffering :: Handle -> IO BufferMode
hGetEcho, hIsClosed, hIsEOF, hIsOpen, hIsReadable :: Handle -> IO Bool
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetPosn :: Handle -> IO HandlePosn
hIsSeekable, hIsTerminalDevice, hIsWritable, hReady :: Handle -> IO Bool
hLookAhead, hGetChar :: Handle -> IO Char
hPrint :: Show a => Handle -> a -> IO ()
hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSetBinaryMode, hSetEcho :: Handle -> Bool -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetFileSize :: Handle -> Integer -> IO ()
hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetPosn :: HandlePosn -> IO ()
hShow, hGetContents, hGetContents', hGetLine :: Handle -> IO String
hWaitForInput :: Handle -> Int -> IO Bool
isEOF :: IO Bool
localeEncoding :: TextEncoding
mkTextEncoding :: String -> IO TextEncoding
nativeNewline :: Newline
nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
openBinaryFile, openFile :: FilePath -> IOMode -> IO Handle
openBinaryTempFile, openBinaryTempFileWithDefaultPermissions, openTempFile, openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
readFile' :: FilePath -> IO String
stderr, stdin, stdout :: Handle
utf32, utf32be, utf32le, utf8, utf8_bom :: TextEncoding
withBinaryFile, withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r

instance Eq BufferMode
instance Ord BufferMode
instance Read BufferMode
instance Show BufferMode
instance Eq Handle
instance Show Handle
instance Eq HandlePosn
instance Show HandlePosn
instance Enum IOMode
instance Eq IOMode
instance Ord IOMode
instance Read IOMode
instance Show IOMode
instance Eq Newline
instance Ord Newline
instance Read Newline
instance Show Newline
instance Eq NewlineMode
instance Ord NewlineMode
instance Read NewlineMode
instance Show NewlineMode
instance Enum SeekMode
instance Eq SeekMode
instance Ord SeekMode
instance Read SeekMode
instance Show SeekMode
instance Show TextEncoding
