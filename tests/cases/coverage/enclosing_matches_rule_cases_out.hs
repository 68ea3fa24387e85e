earlierClause :: Maybe Int -> Int
earlierClause Nothing = 0
earlierClause x = case x of Just n -> n

field :: [Int] -> Int
field [] = 0
field [x] = x
field (_ : rest) = second
  where second = case rest of y : _ -> y

named :: Maybe Bool -> Bool
named whole@(Just _) = case whole of Just b -> b
named Nothing = False

twice :: Ordering -> Int
twice order = case order of
  LT -> 0
  _ -> case order of
    EQ -> 1
    _ -> case order of GT -> 2

otherColumn :: Bool -> Maybe Int -> Int
otherColumn True Nothing = 0
otherColumn _ x = case x of Just n -> n -- warning: missing-patterns

guarded :: Bool -> Maybe Int -> Int
guarded b Nothing | b = 0
guarded _ x = case x of Just n -> n -- warning: missing-patterns

partly :: Ordering -> Int
partly LT = 0
partly order = case order of EQ -> 1 -- warning: missing-patterns

otherVariable :: Maybe Int -> Maybe Int -> Int
otherVariable Nothing _ = 0
otherVariable _ y = case y of Just n -> n -- warning: missing-patterns
