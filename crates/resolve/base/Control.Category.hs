{-# LANGUAGE NoImplicitPrelude #-}
module Control.Category where

import Data.Type.Equality ((:~:), (:~~:))
import Skolem.Base (Type)

infixr 9 .
infixr 1 <<<, >>>

class Category cat where
  id :: forall a. cat a a
  (.) :: forall b c a. cat b c -> cat a b -> cat a c

(<<<) :: forall {k} (cat :: k -> k -> Type) (b :: k) (c :: k) (a :: k). Category cat => cat b c -> cat a b -> cat a c
(>>>) :: forall {k} (cat :: k -> k -> Type) (a :: k) (b :: k) (c :: k). Category cat => cat a b -> cat b c -> cat a c

instance Category (->)
instance Category (:~:)
instance Category (:~~:)
