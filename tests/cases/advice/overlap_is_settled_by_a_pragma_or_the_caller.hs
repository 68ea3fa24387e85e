class Label a where
  label :: a -> String

instance Label [a] where
  label _ = "list"

instance Label [Char] where
  label _ = "text"

word :: String
word = label "word" -- error: overlapping-instances

pair :: a -> String
pair x = label [x, x] -- error: overlapping-instances
