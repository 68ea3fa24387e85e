{-# LANGUAGE ImpredicativeTypes #-} -- error: unsupported

identities :: [forall a. a -> a]
identities = [id]
