{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.C.String (module Foreign.C.String, CString, CStringLen) where

import Foreign.C.Types (CSChar, CUChar, CWchar)
import Skolem.Base (Bool, Char, IO, Int, String)
import Skolem.CString (CChar, CString, CStringLen)
import Skolem.Ptr (Ptr)

type CWString = Ptr CWchar
type CWStringLen = (Ptr CWchar, Int)

castCCharToChar :: CChar -> Char
castCSCharToChar :: CSChar -> Char
castCUCharToChar :: CUChar -> Char
castCharToCChar :: Char -> CChar
castCharToCSChar :: Char -> CSChar
castCharToCUChar :: Char -> CUChar
charIsRepresentable :: Char -> IO Bool
newCAString, newCString :: String -> IO CString
newCAStringLen, newCStringLen :: String -> IO CStringLen
newCWString :: String -> IO CWString
newCWStringLen :: String -> IO CWStringLen
peekCAString, peekCString :: CString -> IO String
peekCAStringLen, peekCStringLen :: CStringLen -> IO String
peekCWString :: CWString -> IO String
peekCWStringLen :: CWStringLen -> IO String
withCAString, withCString :: String -> (CString -> IO a) -> IO a
withCAStringLen, withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCWString :: String -> (CWString -> IO a) -> IO a
withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
