type family Element c

insert :: Element [a] -> [a] -> [a]
insert x xs = x : xs -- error: stuck-equality
