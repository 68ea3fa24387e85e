{-# LANGUAGE NoImplicitPrelude #-}
module System.Process where

import Data.String (IsString)
import Skolem.Posix (CGid, CUid)
import Skolem.Base (Bool, Eq, FilePath, IO, Maybe, Show, String)
import System.Exit (ExitCode)
import System.IO (Handle)

-- unsupported: Pid createPipeFd getCurrentPid getPid

data CmdSpec = ShellCommand String | RawCommand FilePath [String]
data CreateProcess = CreateProcess
  { cmdspec :: CmdSpec, cwd :: Maybe FilePath, env :: Maybe [(String, String)], std_in, std_out, std_err :: StdStream,
    close_fds, create_group, delegate_ctlc, detach_console, create_new_console, new_session :: Bool,
    child_group :: Maybe CGid, child_user :: Maybe CUid, use_process_jobs :: Bool }
data ProcessHandle
data StdStream = Inherit | UseHandle Handle | CreatePipe | NoStream

callCommand :: String -> IO ()
callProcess :: FilePath -> [String] -> IO ()
cleanupProcess :: (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle) -> IO ()
createProcess :: CreateProcess -> IO (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
getProcessExitCode :: ProcessHandle -> IO (Maybe ExitCode)
proc :: FilePath -> [String] -> CreateProcess
rawSystem :: String -> [String] -> IO ExitCode
readCreateProcess :: CreateProcess -> String -> IO String
readCreateProcessWithExitCode :: CreateProcess -> String -> IO (ExitCode, String, String)
readProcess :: FilePath -> [String] -> String -> IO String
readProcessWithExitCode :: FilePath -> [String] -> String -> IO (ExitCode, String, String)
runCommand :: String -> IO ProcessHandle
runInteractiveCommand :: String -> IO (Handle, Handle, Handle, ProcessHandle)
runInteractiveProcess :: FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)] -> IO (Handle, Handle,
  Handle, ProcessHandle)
runProcess :: FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)] -> Maybe Handle -> Maybe Handle ->
  Maybe Handle -> IO ProcessHandle
shell :: String -> CreateProcess
showCommandForUser :: FilePath -> [String] -> String
spawnCommand :: String -> IO ProcessHandle
spawnProcess :: FilePath -> [String] -> IO ProcessHandle
system :: String -> IO ExitCode
terminateProcess :: ProcessHandle -> IO ()
waitForProcess :: ProcessHandle -> IO ExitCode
withCreateProcess :: CreateProcess -> (Maybe Handle -> Maybe Handle -> Maybe Handle -> ProcessHandle -> IO a) -> IO a
createPipe :: IO (Handle, Handle)
createProcess_ :: String -> CreateProcess -> IO (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
interruptProcessGroupOf :: ProcessHandle -> IO ()

instance Eq CmdSpec
instance Eq CreateProcess
instance Eq StdStream
instance Show CmdSpec
instance Show CreateProcess
instance Show StdStream
instance IsString CmdSpec
