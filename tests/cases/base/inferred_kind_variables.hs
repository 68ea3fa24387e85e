{-# LANGUAGE TypeApplications #-}
import Data.Functor.Const
import Data.Typeable

-- A type application skips the kind variables that GHC's library leaves inferred.
proxy :: Proxy Maybe
proxy = Proxy @Maybe

constant :: Const Int Maybe
constant = Const @Int 1

same :: Maybe (Int :~: Bool)
same = eqT @Int @Bool
