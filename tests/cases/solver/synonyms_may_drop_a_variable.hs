type Const a b = a

constant :: b -> Const Int b
constant _ = 0

occurs x = [x, constant x]
