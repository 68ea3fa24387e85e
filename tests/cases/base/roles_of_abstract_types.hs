import Data.Coerce (coerce)
import Data.Map (Map)
import Data.Set (Set)

newtype Age = Age Int

values :: Map String Int -> Map String Age
values = coerce

-- `Age` may be ordered in another way.
elements :: Set Int -> Set Age
elements = coerce -- error: cannot-coerce
