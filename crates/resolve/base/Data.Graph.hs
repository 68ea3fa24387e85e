{-# LANGUAGE NoImplicitPrelude #-}
module Data.Graph (module Data.Graph, Bounds, Edge, Forest, Graph, SCC (..), Table, Tree (Node), Vertex) where

import Skolem.Array (Array)
import Skolem.Base (Bool, Int, Maybe, Ord)
import Skolem.Graph (Bounds, Edge, Graph, SCC (..), Table, Vertex)
import Skolem.Tree (Forest, Tree (Node))

bcc :: Graph -> Forest [Vertex]
buildG :: Bounds -> [Edge] -> Graph
components, dff, scc :: Graph -> Forest Vertex
dfs :: Graph -> [Vertex] -> Forest Vertex
edges :: Graph -> [Edge]
flattenSCC :: SCC vertex -> [vertex]
flattenSCCs :: [SCC a] -> [a]
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
indegree, outdegree :: Graph -> Array Vertex Int
path :: Graph -> Vertex -> Vertex -> Bool
reachable :: Graph -> Vertex -> [Vertex]
reverseTopSort, topSort, vertices :: Graph -> [Vertex]
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
transposeG :: Graph -> Graph
