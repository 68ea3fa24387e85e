-- An equality about a universally quantified type, from a signature and from a constructor.

type S :: * -> *
type T :: * -> *

convert :: S a = T a => a -> S a -> T a
convert _ x = x

data Foo where
  K :: S a = T a => a -> Foo

-- Nothing is known of the type inside K, except that S and T agree on it.
use :: (forall a. a -> S a) -> (forall a. a -> T a -> r) -> Foo -> r
use produce consume (K x) = consume x (produce x)
