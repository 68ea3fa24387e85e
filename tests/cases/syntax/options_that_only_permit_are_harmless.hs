{-# OPTIONS_GHC -fglasgow-exts -fdefer-type-errors #-}
data Box = forall a. Show a => Box a

describe :: Box -> String
describe (Box x) = show x
