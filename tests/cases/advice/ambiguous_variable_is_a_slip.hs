least :: Ord b => [a] -> a -- error: ambiguous-signature
least = minimum
