{-# LANGUAGE DefaultSignatures, RoleAnnotations, TypeFamilyDependencies #-}
module AnnotationsNeedTheirDeclarations where

type role Missing nominal -- error: missing-definition

type role Box nominl -- error: invalid-form
data Box a = Box a

class Sized a where
  size :: a -> Int
  default size :: Show a => a -> Int -- error: missing-definition

type family Backwards a = r | a -> r -- error: misplaced-binder
type family Shadowed a = a -- error: duplicate-name
type family Stranger a = r | r -> b -- error: unbound-type-variable
