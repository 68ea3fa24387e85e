data Expr = Lit Int | Negate Lit -- error: recursive-kind

data Unit = Unit

data Tagged (tag :: Unit) = Tagged

tagged :: Tagged Unit -- error: kind-mismatch
tagged = Tagged
