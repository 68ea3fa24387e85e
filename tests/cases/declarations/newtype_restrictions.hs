newtype Two = One Int | Other Int -- error: invalid-newtype
newtype Point = Point Int Int -- error: invalid-newtype
newtype Strict = Strict !Int -- error: invalid-newtype
newtype Hidden = forall a. Hidden a -- error: invalid-newtype
newtype Shown a = Show a => Shown a -- error: invalid-newtype

newtype Refined a where
  Refined :: Int -> Refined Int -- error: invalid-newtype

newtype Plain a where
  Plain :: b -> Plain b
