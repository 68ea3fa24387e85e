{-# LANGUAGE TypeFamily #-} -- error: invalid-pragma
