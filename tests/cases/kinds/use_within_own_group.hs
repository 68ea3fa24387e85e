import Data.Kind
import Data.Proxy

data Door s = Closed | Locked (Door 'Closed) -- error: recursive-kind

data Own :: Own Int -> Type -- error: recursive-kind

data Tree = forall (t :: Tree). Node (Proxy t) -- error: recursive-kind
