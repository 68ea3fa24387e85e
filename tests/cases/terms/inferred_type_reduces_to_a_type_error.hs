{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}
import GHC.TypeLits (ErrorMessage (..), TypeError)

data Length = Zero | Succ Length

data Stack n where
  Empty :: Stack 'Zero
  Push :: Int -> Stack n -> Stack ('Succ n)

type family Less n where
  Less ('Succ n) = n
  Less 'Zero = TypeError ('Text "the stack is empty")

pop :: Stack n -> Stack (Less n)
pop (Push _ rest) = rest

fine = pop (Push 1 Empty)

wrong = pop Empty -- error: forbidden-type
