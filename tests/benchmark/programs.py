"""Programs of a chosen size, each of which loads one part of a type checker."""

from collections.abc import Callable, Iterator
from pathlib import Path

COURSE_FILES = {path.name: path for path in sorted((Path(__file__).parents[1] / "programs").glob("*.hs"))}

PREAMBLE = """\
{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, PolyKinds, RankNTypes #-}
{-# LANGUAGE TypeFamilies, UndecidableInstances #-}
{-# OPTIONS_GHC -fconstraint-solver-iterations=0 -freduction-depth=0 #-}
module Workload where
data Natural = Zero | Succ Natural
data Is (x :: k) (y :: k) where Refl :: Is x x
"""

APPEND = """\
{-# LANGUAGE GADTs, TypeFamilies #-}
module Workload where
data Zero
data Succ n
data List a n where
  Nil  :: List a Zero
  Cons :: a -> List a m -> List a (Succ m)
type family Add l m
type instance Add Zero     x = x
type instance Add (Succ x) y = Succ (Add x y)
append :: List a l -> List a m -> List a (Add l m)
append Nil         xs = xs
append (Cons x xs) ys = Cons x (append xs ys)
"""

LIBRARIES = """\
{-# LANGUAGE GADTs #-}
module Workload where
import Control.Monad.State
import qualified Data.Map as Map
data Term a where
  Number :: Int -> Term Int
  Variable :: String -> Term Int
  Assign :: String -> Term Int -> Term ()
  Then :: Term a -> Term b -> Term b
run :: Term a -> State (Map.Map String Int) a
run (Number n) = return n
run (Variable name) = gets (Map.findWithDefault 0 name)
run (Assign name term) = run term >>= modify . Map.insert name
run (Then first second) = run first >> run second
"""

FIXED = {
    "append": APPEND,
    "libraries": LIBRARIES,
    "rejected": APPEND.replace("= Cons x (append xs ys)", "= append xs ys"),
}

# Every `#` becomes the number of the lecture.
LECTURE = """\
data Stack# (depth :: Natural) a where
  Empty# :: Stack# 'Zero a
  Push# :: a -> Stack# depth a -> Stack# ('Succ depth) a
type family Sum# (i :: Natural) (j :: Natural) :: Natural where
  Sum# 'Zero j = j
  Sum# ('Succ i) j = 'Succ (Sum# i j)
onto# :: Stack# i a -> Stack# j a -> Stack# (Sum# i j) a
onto# Empty# below = below
onto# (Push# top rest) below = Push# top (onto# rest below)
combine# :: (a -> b -> c) -> Stack# i a -> Stack# i b -> Stack# i c
combine# _ Empty# Empty# = Empty#
combine# with (Push# a as) (Push# b bs) = Push# (with a b) (combine# with as bs)
neutral# :: Stack# i a -> Is (Sum# i 'Zero) i
neutral# Empty# = Refl
neutral# (Push# _ rest) = case neutral# rest of Refl -> Refl
data Term# result where
  Number# :: Int -> Term# Int
  Times# :: Term# Int -> Term# Int -> Term# Int
  Less# :: Ord a => Term# a -> Term# a -> Term# Bool
  Choose# :: Term# Bool -> Term# a -> Term# a -> Term# a
  Both# :: Term# a -> Term# b -> Term# (a, b)
  Second# :: Term# (a, b) -> Term# b
run# :: Term# result -> result
run# (Number# k) = k
run# (Times# l r) = run# l * run# r
run# (Less# l r) = run# l < run# r
run# (Choose# test yes no) = if run# test then run# yes else run# no
run# (Both# l r) = (run# l, run# r)
run# (Second# both) = snd (run# both)
items# :: Stack# i a -> [a]
items# Empty# = []
items# (Push# top rest) = top : items# rest
again# step = step . step
summary# :: Stack# i Int -> IO ()
summary# stack = do
  let score = product [k + # | k <- items# (onto# stack stack), odd k]
  print (again# (* 2) score, run# (Second# (Both# (Number# 1) (Number# score))))
  mapM_ (putStr . show) (items# (combine# (,) stack stack))

"""


def files(shape: str, size: int) -> dict[str, str]:
    """The text of each file of a workload, by its name."""
    if shape in COURSE_FILES:
        return {shape: COURSE_FILES[shape].read_text()}
    return dict(folder(size)) if shape == "folder" else {"Workload.hs": program(shape, size)}


def program(shape: str, size: int) -> str:
    return FIXED.get(shape) or PREAMBLE + "\n".join(SHAPES[shape](size)) + "\n"


def folder(size: int) -> Iterator[tuple[str, str]]:
    """Modules of four lectures, each of which imports the one before and calls into it."""
    pragmas, _, common = PREAMBLE.partition("module Workload where\n")
    for number in range(size):
        header = f"module Part{number} (module Part{number}, Natural (..), Is (..)) where\n"
        link = f"import Part{number - 1}\nlink{number} = summary{4 * number - 1}\n" if number else common
        lectures = (LECTURE.replace("#", str(lecture)) for lecture in range(4 * number, 4 * number + 4))
        yield f"Part{number}.hs", pragmas + header + link + "".join(lectures)


def course(size: int) -> Iterator[str]:
    """What lectures define: 39 lines for each unit of size."""
    yield "".join(LECTURE.replace("#", str(number)) for number in range(size))


def peano(size: int) -> Iterator[str]:
    """Multiplication by ten in unary, from both sides."""
    yield "type Number0 = 'Zero"
    for number in range(1, max(size, 10) + 1):
        yield f"type Number{number} = 'Succ Number{number - 1}"
    yield "type family Plus (i :: Natural) (j :: Natural) :: Natural where"
    yield "  Plus 'Zero j = j"
    yield "  Plus ('Succ i) j = 'Succ (Plus i j)"
    yield "type family Times (i :: Natural) (j :: Natural) :: Natural where"
    yield "  Times 'Zero j = 'Zero"
    yield "  Times ('Succ i) j = Plus j (Times i j)"
    yield f"swapped :: Is (Times Number10 Number{size}) (Times Number{size} Number10)"
    yield "swapped = Refl"


def givens(size: int) -> Iterator[str]:
    """A context in which every link of the proof is a critical pair of two givens."""
    yield "type family Key t"
    yield "type family Value t"
    yield "chained ::"
    for link in range(size, 0, -1):
        opening = "(" if link == size else ","
        yield f"  {opening} Key t{link - 1} ~ [Value t{link}], Key t{link - 1} ~ [Value t{link - 1}]"
    yield f"  ) => Is (Value t0) (Value t{size})"
    yield "chained = Refl"


def instances(size: int) -> Iterator[str]:
    """An open family with many equations, and one use of each."""
    yield "type family Encoding t"
    for number in range(size):
        yield f"data Tag{number}"
        yield f"type instance Encoding Tag{number} = [Tag{number}]"
        yield f"decode{number} :: Encoding Tag{number} -> [Tag{number}]"
        yield f"decode{number} encoded = encoded"


def nested(size: int) -> Iterator[str]:
    """Matches within matches, each of which teaches one more equality."""
    yield "data Stack (depth :: Natural) a where"
    yield "  Empty :: Stack 'Zero a"
    yield "  Push :: a -> Stack depth a -> Stack ('Succ depth) a"
    yield "dig :: Stack depth a -> Int"
    yield "dig rest0 ="
    for depth in range(size):
        yield f"  case rest{depth} of {{ Empty -> 0; Push _ rest{depth + 1} ->"
    yield "  1 " + "}" * size


SHAPES: dict[str, Callable[[int], Iterator[str]]] = {
    shape.__name__: shape for shape in (course, peano, givens, instances, nested)
}
