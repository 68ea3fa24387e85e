{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Graph where

import Skolem.Array (Array)
import Skolem.Base (Eq, Foldable, Functor, Int, Read, Show, Traversable)
import Skolem.Lifted (Eq1, Read1, Show1)

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
type Bounds = (Vertex, Vertex)
type Edge = (Vertex, Vertex)
type Graph = Array Vertex [Vertex]
type Table a = Array Vertex a
type Vertex = Int

instance Eq vertex => Eq (SCC vertex)
instance Eq1 SCC
instance Foldable SCC
instance Functor SCC
instance Read vertex => Read (SCC vertex)
instance Read1 SCC
instance Show vertex => Show (SCC vertex)
instance Show1 SCC
instance Traversable SCC
