{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Lazy.Builder where

import Skolem.Base (Char, Eq, Int, Monoid, Ord, Semigroup, Show, String)
import Skolem.String (IsString)
import qualified Skolem.Text as Text (Text)
import qualified Skolem.Text.Lazy as Text.Lazy (Text)

data Builder

flush :: Builder
fromLazyText :: Text.Lazy.Text -> Builder
fromString :: String -> Builder
fromText :: Text.Text -> Builder
singleton :: Char -> Builder
toLazyText :: Builder -> Text.Lazy.Text
toLazyTextWith :: Int -> Builder -> Text.Lazy.Text

instance Eq Builder
instance IsString Builder
instance Monoid Builder
instance Ord Builder
instance Semigroup Builder
instance Show Builder
