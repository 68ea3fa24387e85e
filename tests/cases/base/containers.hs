import Data.Graph (SCC (..), stronglyConnComp)
import qualified Data.IntMap as IntMap
import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import Data.Sequence ((|>))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree (Tree (..), flatten)

-- The lazy and the strict module share one type.
count :: Ord a => [a] -> Map a Int
count = foldr (\word -> Strict.insertWith (+) word 1) Map.empty

cycles :: [(String, [String])] -> [Set.Set String]
cycles uses = [Set.fromList names | CyclicSCC names <- stronglyConnComp [(n, n, ns) | (n, ns) <- uses]]

total :: Int
total = sum (IntMap.fromList [(1, 2)]) + length (Seq.empty |> 'a') + sum (flatten (Node 1 []))

unordered :: a -> Set.Set a
unordered x = Set.insert x Set.empty -- error: missing-constraint
