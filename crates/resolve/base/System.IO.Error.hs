{-# LANGUAGE NoImplicitPrelude #-}
module System.IO.Error (module System.IO.Error, IOError, ioError, userError) where

import Skolem.Base
import System.IO (Handle)

data IOErrorType

alreadyExistsErrorType, alreadyInUseErrorType, doesNotExistErrorType, eofErrorType, fullErrorType :: IOErrorType
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
catchIOError :: IO a -> (IOError -> IO a) -> IO a
illegalOperationErrorType, permissionErrorType, resourceVanishedErrorType, userErrorType :: IOErrorType
ioeGetErrorString, ioeGetLocation :: IOError -> String
ioeGetErrorType :: IOError -> IOErrorType
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetHandle :: IOError -> Maybe Handle
ioeSetErrorString, ioeSetLocation :: IOError -> String -> IOError
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetHandle :: IOError -> Handle -> IOError
isAlreadyExistsError, isAlreadyInUseError, isDoesNotExistError, isEOFError, isFullError :: IOError -> Bool
isAlreadyExistsErrorType, isAlreadyInUseErrorType, isDoesNotExistErrorType, isEOFErrorType, isFullErrorType :: IOErrorType -> Bool
isIllegalOperation, isPermissionError, isResourceVanishedError, isUserError :: IOError -> Bool
isIllegalOperationErrorType, isPermissionErrorType, isResourceVanishedErrorType, isUserErrorType :: IOErrorType -> Bool
mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
tryIOError :: IO a -> IO (Either IOError a)

instance Eq IOErrorType
instance Show IOErrorType
