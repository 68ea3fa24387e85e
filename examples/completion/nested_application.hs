-- A given may have one type function inside another. It is first flattened:
-- T [S Int] = s becomes T [b] = s and S Int = b, and then the axiom matches T [b].

type S :: * -> *

type T :: * -> *
forall a. T [a] = [T a]

unfold :: T [S Int] = s => s -> [T (S Int)]
unfold x = x
