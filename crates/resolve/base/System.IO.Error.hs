{-# LANGUAGE NoImplicitPrelude #-}
module System.IO.Error (module System.IO.Error, IOError, ioError, userError) where

import Skolem.Base (Bool, Either, Eq, FilePath, IO, IOError, Maybe, Show, String, ioError, userError)
import Skolem.IO (Handle)

data IOErrorType

alreadyExistsErrorType, alreadyInUseErrorType, doesNotExistErrorType, eofErrorType, fullErrorType,
    illegalOperationErrorType, permissionErrorType, resourceVanishedErrorType, userErrorType :: IOErrorType
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
catchIOError :: IO a -> (IOError -> IO a) -> IO a
ioeGetErrorString, ioeGetLocation :: IOError -> String
ioeGetErrorType :: IOError -> IOErrorType
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetHandle :: IOError -> Maybe Handle
ioeSetErrorString, ioeSetLocation :: IOError -> String -> IOError
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetHandle :: IOError -> Handle -> IOError
isAlreadyExistsError, isAlreadyInUseError, isDoesNotExistError, isEOFError, isFullError, isIllegalOperation,
    isPermissionError, isResourceVanishedError, isUserError :: IOError -> Bool
isAlreadyExistsErrorType, isAlreadyInUseErrorType, isDoesNotExistErrorType, isEOFErrorType, isFullErrorType,
    isIllegalOperationErrorType, isPermissionErrorType, isResourceVanishedErrorType, isUserErrorType :: IOErrorType ->
    Bool
mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
tryIOError :: IO a -> IO (Either IOError a)

instance Eq IOErrorType
instance Show IOErrorType
