{-# LANGUAGE NoImplicitPrelude #-}
module Text.PrettyPrint.HughesPJClass (module Text.PrettyPrint.HughesPJClass, module Text.PrettyPrint.HughesPJ) where

import Skolem.Base (Bool, Char, Double, Either, Eq, Float, Int, Integer, Maybe, Ord, Ordering, Rational, Show, String)
import Text.PrettyPrint.HughesPJ

newtype PrettyLevel = PrettyLevel Int

class Pretty a where
  pPrintPrec :: PrettyLevel -> Rational -> a -> Doc
  pPrint :: a -> Doc
  pPrintList :: PrettyLevel -> [a] -> Doc
  {-# MINIMAL pPrintPrec | pPrint #-}

prettyNormal :: PrettyLevel
prettyParen :: Bool -> Doc -> Doc
prettyShow :: Pretty a => a -> String

instance Eq PrettyLevel
instance Ord PrettyLevel
instance Pretty ()
instance Pretty Bool
instance Pretty Char
instance Pretty Double
instance (Pretty a, Pretty b) => Pretty (Either a b)
instance Pretty Float
instance Pretty Int
instance Pretty Integer
instance Pretty a => Pretty (Maybe a)
instance Pretty Ordering
instance Pretty a => Pretty [a]
instance (Pretty a, Pretty b) => Pretty (a, b)
instance (Pretty a, Pretty b, Pretty c) => Pretty (a, b, c)
instance (Pretty a, Pretty b, Pretty c, Pretty d) => Pretty (a, b, c, d)
instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e) => Pretty (a, b, c, d, e)
instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f) => Pretty (a, b, c, d, e, f)
instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g) => Pretty (a, b, c, d, e, f, g)
instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g, Pretty h) =>
    Pretty (a, b, c, d, e, f, g, h)
instance Show PrettyLevel
