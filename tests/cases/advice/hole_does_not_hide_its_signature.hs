{-# LANGUAGE TypeFamilies #-}
type family Size a

measure :: Size a -> Int -- error: ambiguous-signature
measure = _ -- error: typed-hole
