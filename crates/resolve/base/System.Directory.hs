{-# LANGUAGE NoImplicitPrelude #-}
module System.Directory
  ( module System.Directory, Permissions (executable, readable, searchable, writable), XdgDirectory (..),
    XdgDirectoryList (..)
  ) where

import Data.Time.Clock (UTCTime)
import Skolem.Base (Bool, FilePath, IO, Integer, Maybe, String)
import Skolem.Directory (Permissions (executable, readable, searchable, writable), XdgDirectory (..),
  XdgDirectoryList (..))

canonicalizePath, getAppUserDataDirectory, getSymbolicLinkTarget, makeAbsolute, makeRelativeToCurrentDirectory ::
    FilePath -> IO FilePath
copyFile, copyFileWithMetadata, copyPermissions, createDirectoryLink, createFileLink, renameDirectory, renameFile,
    renamePath :: FilePath -> FilePath -> IO ()
createDirectory, removeDirectory, removeDirectoryLink, removeDirectoryRecursive, removeFile, removePathForcibly,
    setCurrentDirectory :: FilePath -> IO ()
createDirectoryIfMissing :: Bool -> FilePath -> IO ()
doesDirectoryExist, doesFileExist, doesPathExist, isSymbolicLink, pathIsSymbolicLink :: FilePath -> IO Bool
emptyPermissions :: Permissions
exeExtension :: String
findExecutable :: String -> IO (Maybe FilePath)
findExecutables :: String -> IO [FilePath]
findExecutablesInDirectories, findFiles :: [FilePath] -> String -> IO [FilePath]
findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
getAccessTime, getModificationTime :: FilePath -> IO UTCTime
getCurrentDirectory, getHomeDirectory, getTemporaryDirectory, getUserDocumentsDirectory :: IO FilePath
getDirectoryContents, listDirectory :: FilePath -> IO [FilePath]
getFileSize :: FilePath -> IO Integer
getPermissions :: FilePath -> IO Permissions
getXdgDirectory :: XdgDirectory -> FilePath -> IO FilePath
getXdgDirectoryList :: XdgDirectoryList -> IO [FilePath]
setAccessTime, setModificationTime :: FilePath -> UTCTime -> IO ()
setOwnerExecutable, setOwnerReadable, setOwnerSearchable, setOwnerWritable :: Bool -> Permissions -> Permissions
setPermissions :: FilePath -> Permissions -> IO ()
withCurrentDirectory :: FilePath -> IO a -> IO a
