type family Element c

first :: c -> Element c
first = undefined

-- Each use chooses the container, and so may make the equality hold.
firstIsTrue container = first container && True

-- No use can make `Element Int` a list.
prepend x = x : first (0 :: Int) -- error: stuck-equality
