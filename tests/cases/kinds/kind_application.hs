import Data.Kind

data Named (a :: k) = Named
data Unnamed a = Unnamed

type family Pick (a :: k) :: k
type instance Pick @Type a = Maybe a
type instance Pick @Bool _ = 'True

class Indexed (a :: j) where
  type At (a :: j) (b :: k)
  type At @j @_ a _ = Int

named :: Named @Bool (Pick 'False)
named = Named @Bool @'True

unnamed :: Unnamed @Type Int -- error: unexpected-type-argument
unnamed = Unnamed
