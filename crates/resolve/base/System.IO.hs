{-# LANGUAGE NoImplicitPrelude #-}
module System.IO
  ( module System.IO, BufferMode (..), FilePath, Handle, HandlePosn, IO, IOMode (..), Newline (..), NewlineMode (..),
    SeekMode (..), TextEncoding, appendFile, getChar, getContents, getLine, interact, print, putChar, putStr, putStrLn,
    readFile, readIO, readLn, writeFile
  ) where

import Skolem.Base (Bool, Char, FilePath, IO, Int, Integer, Maybe, Show, String, appendFile, getChar, getContents,
  getLine, interact, print, putChar, putStr, putStrLn, readFile, readIO, readLn, writeFile)
import Skolem.IO (BufferMode (..), Handle, HandlePosn, IOMode (..), Newline (..), NewlineMode (..), SeekMode (..),
  TextEncoding)
import Skolem.Ptr (Ptr)

char8, latin1, localeEncoding, utf16, utf16be, utf16le, utf32, utf32be, utf32le, utf8, utf8_bom :: TextEncoding
fixIO :: (a -> IO a) -> IO a
getContents' :: IO String
hClose, hFlush :: Handle -> IO ()
hFileSize, hTell :: Handle -> IO Integer
hGetBuf, hGetBufNonBlocking, hGetBufSome, hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hGetBuffering :: Handle -> IO BufferMode
hGetChar, hLookAhead :: Handle -> IO Char
hGetContents, hGetContents', hGetLine, hShow :: Handle -> IO String
hGetEcho, hIsClosed, hIsEOF, hIsOpen, hIsReadable, hIsSeekable, hIsTerminalDevice, hIsWritable, hReady :: Handle ->
    IO Bool
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetPosn :: Handle -> IO HandlePosn
hPrint :: Show a => Handle -> a -> IO ()
hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSetBinaryMode, hSetEcho :: Handle -> Bool -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetFileSize :: Handle -> Integer -> IO ()
hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetPosn :: HandlePosn -> IO ()
hWaitForInput :: Handle -> Int -> IO Bool
isEOF :: IO Bool
mkTextEncoding :: String -> IO TextEncoding
nativeNewline :: Newline
nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
openBinaryFile, openFile :: FilePath -> IOMode -> IO Handle
openBinaryTempFile, openBinaryTempFileWithDefaultPermissions, openTempFile, openTempFileWithDefaultPermissions ::
    FilePath -> String -> IO (FilePath, Handle)
readFile' :: FilePath -> IO String
stderr, stdin, stdout :: Handle
withBinaryFile, withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
