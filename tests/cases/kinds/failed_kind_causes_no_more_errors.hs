data Broken = Broken Maybe -- error: too-few-type-arguments

use :: Broken -> Int
use (Broken x) = length x

class Odd a where
  first :: a -> Int
  second :: a Int -> Int -- error: too-many-type-arguments

size :: forall a. Int a -> a -- error: too-many-type-arguments
size x = first (x :: a)
