import Data.Kind

data Tag (a :: k) = Tag

onlyTypes :: forall (a :: Type). Tag a -> ()
onlyTypes _ = ()

switch :: Tag True -> ()
switch tag = onlyTypes tag -- error: type-mismatch
