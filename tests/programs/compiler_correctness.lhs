\documentclass{article}
\newenvironment{code}{\verbatim}{\endverbatim}
\begin{document}
\section{A compiler whose type is half of its proof}

%if False
\begin{code}
{-# LANGUAGE GADTs, KindSignatures, RankNTypes, TypeOperators, TypeFamilies,
             EmptyDataDecls, FlexibleContexts, UnicodeSyntax, MultiWayIf, BangPatterns, NamedFieldPuns #-}
module Compiler where

import Prelude hiding (id, (.))
import Control.Category
import Control.Monad.ST
import Data.STRef
import Data.Foldable (for_)
\end{code}
%endif

Object types are empty Haskell types, and a type function gives their meaning.

\begin{code}
data NAT
data BOOL
data a :*: b

type family Val t :: *
type instance Val NAT       = Int
type instance Val BOOL      = Bool
type instance Val (a :*: b) = (Val a, Val b)

data Exp :: * -> * where
  Nat  ∷ Int → Exp NAT
  Plus ∷ Exp NAT → Exp NAT → Exp NAT
  Less ∷ Exp NAT → Exp NAT → Exp BOOL
  Cond ∷ ∀ t. Exp BOOL → Exp t → Exp t → Exp t
  Pair ∷ Exp a → Exp b → Exp (a :*: b)
  Fst  ∷ Exp (a :*: b) → Exp a

eval :: Exp t -> Val t
eval (Nat n)      = n
eval (Plus a b)   = eval a + eval b
eval (Less a b)   = eval a < eval b
eval (Cond c a b) | eval c    = eval a
                  | otherwise = eval b
eval (Pair a b)   = (eval a, eval b)
eval (Fst p)      = fst (eval p)
\end{code}

Code is indexed by the shapes of the stack before and after, so $\mathit{ADD}$ never underflows.

\begin{code}
data Empty
data t :< s
infixr 5 :<, :|>

data Stack :: * -> * where
  Bottom :: Stack Empty
  (:|>)  :: Val t -> Stack s -> Stack (t :< s)

data Op :: * -> * -> * where
  PUSH :: !Int -> Op s (NAT :< s)
  ADD  :: Op (NAT :< NAT :< s) (NAT :< s)
  LESS :: Op (NAT :< NAT :< s) (BOOL :< s)
  PAIR :: Op (b :< a :< s) ((a :*: b) :< s)
  FST  :: Op ((a :*: b) :< s) (a :< s)
  IF   :: Code s s' -> Code s s' -> Op (BOOL :< s) s'

data Path (step :: * -> * -> *) :: * -> * -> * where
  Stop :: Path step i i
  Then :: step i j -> Path step j k -> Path step i k

type Code = Path Op

instance Category (Path step) where
  id = Stop
  q . Stop     = q
  q . Then s p = s `Then` (q . p)

one :: step i j -> Path step i j
one = (`Then` Stop)

compile :: Exp t -> Code s (t :< s)
compile (Nat n)      = one (PUSH n)
compile (Plus a b)   = compile a >>> compile b >>> one ADD
compile (Less a b)   = compile a >>> compile b >>> one LESS
compile (Cond c a b) = compile c >>> one (IF (compile a) (compile b))
compile (Pair a b)   = compile a >>> compile b >>> one PAIR
compile (Fst p)      = one FST <<< compile p
\end{code}

Running a path is a fold, whose argument must be polymorphic in the indices.

\begin{code}
type Action step f = forall i j. step i j -> f i -> f j

walk :: Action step f -> Path step a b -> f a -> f b
walk _   Stop       !x = x
walk act (Then s p) !x = walk act p (act s x)

execute :: Action Op Stack
execute (PUSH n) s               = n :|> s
execute ADD      (y :|> x :|> s) = x + y :|> s
execute LESS     (y :|> x :|> s) = (x < y) :|> s
execute PAIR     (y :|> x :|> s) = (x, y) :|> s
execute FST      ((x, _) :|> s)  = x :|> s
execute (IF a b) (c :|> s)       = walk execute (if c then a else b) s

top :: Stack (t :< s) -> Val t
top (v :|> _) = v

correct :: Eq (Val t) => Exp t -> Bool
correct e = top (walk execute (compile e) Bottom) == eval e
\end{code}

\subsection{Measuring the code}

\begin{code}
data Cost = Cost { cheap, dear :: Int } deriving Show

weights :: Code a b -> [Int]
weights Stop              = []
weights (Then (IF a b) p) = 3 : weights a ++ weights b ++ weights p
weights (Then _ p)        = 1 : weights p

cost :: Code a b -> Cost
cost code = runST $ do
  total <- newSTRef Cost { cheap = 0, dear = 0 }
  for_ (weights code) $ \w ->
    modifySTRef' total $ \c@Cost{cheap, dear} ->
      if | w <= 0    -> c
         | w == 1    -> c { cheap = cheap + 1 }
         | otherwise -> c { dear = dear + w }
  readSTRef total
\end{code}
\end{document}
