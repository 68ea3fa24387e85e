import Data.List (nub)
import qualified Data.Maybe as Maybe
import Prelude hiding (lookup)

data Shape = Circle Double | Square Double

misspelt xs = lenght xs -- error: unbound-name

notImported c = isUpper c -- error: unbound-name

notListed xs = sort (nub xs) -- error: unbound-name

hidden = lookup 'a' [] -- error: unbound-name

onlyQualified x = isJust x -- error: unbound-name

unknownQualifier = Map.empty -- error: unbound-name

typeAsConstructor = Shape 1 -- error: unbound-name

lowerCaseConstructor = true -- error: unbound-name

misspeltType :: Shpae -> Shpae -- error: unbound-name
misspeltType shape = shape

data Wrap (f :: Type -> Type) -- error: unbound-name

area (Circle r) = scale * r -- error: unbound-name
area (Square s) = scale * s
  where
    scale = 2

composed = Just.succ -- error: unbound-name
