-- No instance or context can supply these, so none is offered.
class Container c e | c -> e where
  insert :: e -> c -> c

instance Container [a] a where
  insert = (:)

againstGiven :: Container c Int => c -> c
againstGiven c = insert True c -- error: type-mismatch

againstInstance = insert 'a' [True] -- error: type-mismatch

againstWanted c = insert 'a' (insert True c) -- error: type-mismatch

merelyMissing :: Container c Int => c -> d -> d
merelyMissing _ d = insert True d -- error: missing-constraint
