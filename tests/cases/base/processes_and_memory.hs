import Foreign
import Foreign.C
import System.Process

foreign import ccall "frexp" fraction :: CDouble -> Ptr CInt -> IO CDouble

exponentOf :: CDouble -> IO CInt
exponentOf x = alloca (\place -> fraction x place >> peek place)

listing :: FilePath -> IO [String]
listing folder = lines <$> readCreateProcess (proc "ls" []) {cwd = Just folder} ""
