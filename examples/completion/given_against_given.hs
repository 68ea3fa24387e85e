-- Two givens rewrite T Int in different ways. Their critical pair is S Int = R Int.

type R :: * -> *
type S :: * -> *
type T :: * -> *

forwards :: (T Int = S Int, T Int = R Int) => S Int -> R Int
forwards x = x

backwards :: (T Int = S Int, T Int = R Int) => R Int -> S Int
backwards x = x
