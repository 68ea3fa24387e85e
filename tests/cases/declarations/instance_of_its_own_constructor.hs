class Stored a where
  data Store a

instance Box Int where -- error: unpromotable-constructor
  data Store Int = Box Int
