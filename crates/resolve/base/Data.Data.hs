{-# LANGUAGE NoImplicitPrelude #-}
module Data.Data
  ( module Data.Data, module Data.Typeable, ConIndex, Constr, ConstrRep (..), Data (..), DataRep (..), DataType,
    Fixity (..)
  ) where

import Data.Typeable
import Skolem.Base (Bool, Char, Integral, Maybe, Monad, Real, Show, String)
import Skolem.Data (ConIndex, Constr, ConstrRep (..), Data (..), DataRep (..), DataType, Fixity (..))

-- newer: decT hdecT heqT

constrFields :: Constr -> [String]
constrFixity :: Constr -> Fixity
constrIndex :: Constr -> ConIndex
constrRep :: Constr -> ConstrRep
constrType :: Constr -> DataType
dataTypeConstrs :: DataType -> [Constr]
dataTypeName :: DataType -> String
dataTypeRep :: DataType -> DataRep
fromConstr :: Data a => Constr -> a
fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrM :: (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
indexConstr :: DataType -> ConIndex -> Constr
isAlgType, isNorepType :: DataType -> Bool
maxConstrIndex :: DataType -> ConIndex
mkCharConstr :: DataType -> Char -> Constr
mkCharType, mkFloatType, mkIntType, mkNoRepType :: String -> DataType
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkDataType :: String -> [Constr] -> DataType
mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
readConstr :: DataType -> String -> Maybe Constr
repConstr :: DataType -> ConstrRep -> Constr
showConstr :: Constr -> String
tyconModule, tyconUQname :: String -> String
