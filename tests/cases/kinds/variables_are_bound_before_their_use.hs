{-# LANGUAGE PolyKinds #-}
import Data.Proxy

data SameKind (a :: k) (b :: k)

late :: forall a k (b :: k). SameKind a b -> () -- error: ill-scoped-kind
late _ = ()

data Header a (c :: Proxy b) (d :: Proxy a) (x :: SameKind b d) -- error: ill-scoped-kind

early :: forall k a (b :: k). SameKind a b -> ()
early _ = ()
