class Element c e | c -> e

instance Element [a] a
instance Element (Maybe a) b -- error: broken-dependency
instance Element a b => Element (IO a) [b] -- error: broken-dependency
instance Element Char Int -- error: broken-dependency
instance Element Char Bool
