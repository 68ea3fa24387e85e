type family KindOf a where
  KindOf Int = Bool

class Known (x :: k)

instance Known (x :: KindOf Int)
