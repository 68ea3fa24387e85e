{-# LANGUAGE NoImplicitPrelude #-}
module System.Environment where

import Skolem.Base (FilePath, IO, Maybe, String)

getArgs :: IO [String]
getEnv :: String -> IO String
getEnvironment :: IO [(String, String)]
getExecutablePath :: IO FilePath
getProgName :: IO String
lookupEnv :: String -> IO (Maybe String)
setEnv :: String -> String -> IO ()
unsetEnv :: String -> IO ()
withArgs :: [String] -> IO a -> IO a
withProgName :: String -> IO a -> IO a
