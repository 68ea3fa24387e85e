class Sized a where
  bytes :: Int -- error: ambiguous-signature
