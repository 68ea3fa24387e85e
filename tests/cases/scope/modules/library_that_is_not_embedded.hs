import qualified Data.Map as Map -- error: unsupported

ages :: Map.Map String Int
ages = Map.empty
