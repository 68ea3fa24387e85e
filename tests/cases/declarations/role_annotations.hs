{-# LANGUAGE RoleAnnotations, TypeFamilies #-}
type family Key a

type role Strict nominal _
data Strict a b = Strict a b

type role Box phantom -- error: invalid-role
data Box a = Box [a]

type role Keyed representational -- error: invalid-role
data Keyed a = Keyed (Key a)

type role Pair nominal -- error: invalid-role
data Pair a b = Pair a b

type role Same representational -- error: invalid-role
class Same a
