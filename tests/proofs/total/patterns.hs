{-# LANGUAGE DataKinds, GADTs, PatternSynonyms, TypeOperators, ViewPatterns #-}
import Peano

pattern Never :: Void
pattern Never <- _ where Never = Never

built :: Void
built = Never -- error: not-a-proof

viewed :: () -> Void
viewed (viewed -> never) = never -- error: not-a-proof

{-# COMPLETE SZ #-}

promised :: SNat n -> n :~: 'Z
promised SZ = Refl -- error: not-a-proof

bound :: Void
bound = never where [never] = [] -- error: not-a-proof
