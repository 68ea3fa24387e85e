import Data.Foldable
import GHC.Exts
import GHC.Types (Type)

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint

longestFirst = sortWith (negate . length) ["a", "bc"]

-- GHC.Exts has a `toList` too.
elements = toList (Just 'a') -- error: ambiguous-name
