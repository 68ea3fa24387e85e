{-# LANGUAGE MonoLocalBinds #-}

newtype Printer = Printer (forall a. Show a => a -> String)

-- The binding uses `printer`, so it is not generalised, and the restriction has nothing to forbid.
both :: Printer -> String
both printer = display 'x' ++ display True
  where
    display :: Show a => a -> String
    Printer display = printer

shown :: Show a => a -> String
Printer shown = Printer show -- error: overloaded-pattern-binding
