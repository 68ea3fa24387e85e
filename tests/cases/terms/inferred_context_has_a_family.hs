class Container f where
  type Element f
  insert :: Element f -> f -> f

instance Container [a] where
  type Element [a] = a
  insert = (:)

insertLetter box = insert 'a' box

letters = insertLetter "bc"
