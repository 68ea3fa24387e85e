data Nat = Z | S Nat
data Slots (n :: Nat) = Slots

type family Half n where
  Half Z = Z
  Half (S Z) = Z
  Half (S (S n)) = S (Half n)

data Empty n where
  Empty :: Empty Z

halve :: Empty n -> Slots n -> Slots (Half n)
halve _ slots = slots -- error: false-equality
