Prose may say anything: {- " ( where

> double :: Int -> Int
> double n = 2 * n

The LaTeX style shares the layout, so it is indented like the lines above.

\begin{code}
  wrong :: Bool
  wrong = double 1 -- error: type-mismatch
\end{code}
