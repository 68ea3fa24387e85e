data Both a = where -- error: unexpected-syntax
  Both :: Both Int

data Barred a where
  One :: Barred Int
  | Two :: Barred Bool -- error: unexpected-syntax

data Fields a where
  Literal Int :: Fields Int -- error: unexpected-syntax

data Small a where
  small :: Small Int -- error: unexpected-syntax

type Colour = Red | Green -- error: unexpected-syntax

same :: Eq a, Show a => a -> String -- error: unexpected-syntax
same = show

type family a * b -- error: invalid-form
