-- With or without ScopedTypeVariables, the `a` of the signature is that of the instance.
class Empty t where
  empty :: t

instance Empty [a] where
  empty :: a -- error: type-mismatch
  empty = undefined
