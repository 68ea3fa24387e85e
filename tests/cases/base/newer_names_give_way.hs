import Data.Functor
import Data.List
import GHC.TypeLits

-- Newer versions of base export these names too.
data List a = Nil | Cons a (List a)

unsnoc :: List a -> Maybe (List a, a)
unsnoc _ = Nothing

split :: ([Int], [Int])
split = unzip (maybe [] (const []) (unsnoc Nil))

-- Those that the file does not define are at hand.
third :: Maybe Int
third = liftA2 (+) ([1, 2, 3] !? 2) (Just 1)

three :: Integer
three = fromSNat (natSing :: SNat 3)
