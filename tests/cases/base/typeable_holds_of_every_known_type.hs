import Data.Typeable

data Box a = Box a deriving (Show, Typeable)

data Plain = Plain
instance Typeable Plain -- error: invalid-instance

inferred x = typeOf [Box x]

applied :: (Typeable f, Typeable a) => f a -> [TypeRep]
applied x = [inferred x, typeOf not, typeRep (Proxy :: Proxy '[Maybe]), typeOf Plain]

number :: forall a. Typeable a => a -> Int
number x = case eqT @a @Int of
  Just Refl -> x
  Nothing -> maybe 0 length (cast x :: Maybe String)

unknown :: a -> TypeRep
unknown x = typeOf (Just x) -- error: missing-constraint
