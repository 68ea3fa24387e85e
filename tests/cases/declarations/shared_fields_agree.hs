data Shape = Circle { size :: Double } | Grid { size :: Int } -- error: field-mismatch

data Term a where
  Number :: { line :: Int } -> Term Int
  Truth :: { line :: Int } -> Term Bool -- error: field-mismatch

data Box a where
  Small :: { content :: a, same :: forall x. x -> x } -> Box a
  Large :: { content :: b, same :: forall y. y -> y } -> Box b
