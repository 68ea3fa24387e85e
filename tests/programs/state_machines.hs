{-# language DataKinds, GADTs, KindSignatures, TypeFamilies, RankNTypes, PolyKinds #-}
{-# language TypeOperators, GeneralizedNewtypeDeriving, NumericUnderscores, TypeApplications #-}
{-# language ScopedTypeVariables, FlexibleInstances, FlexibleContexts, ConstraintKinds #-}

-- Talk: making illegal states unrepresentable.

import Control.Monad
import Data.Bits (shiftL, xor, (.&.))
import Data.Either (partitionEithers)
import Data.Int (Int64)
import Data.Kind
import Data.Proxy
import Data.Ratio
import Data.Semigroup (Max (..), Min (..))
import Data.Word
import System.Environment (getArgs)

-- 1. Phantom types -----------------------------------------------------

data Currency = EUR | GBP

newtype Money (c :: Currency) = Cents Int64
  deriving (Eq, Ord, Num, Enum, Real, Integral)

class Symbolic (c :: Currency) where
  symbol :: Proxy c -> Char

instance Symbolic 'EUR where symbol _ = '€'
instance Symbolic 'GBP where symbol _ = '\163'

instance Symbolic c => Show (Money c) where
  show (Cents n) = symbol (Proxy :: Proxy c) : show whole ++ "." ++ show part
    where (whole, part) = n `divMod` 100

newtype Rate (from :: Currency) (to :: Currency) = Rate Rational

exchange :: Rate from to -> Money from -> Money to
exchange (Rate r) = floor . (* r) . toRational

checksum :: [Word8] -> Word32
checksum = foldl (\h b -> (h `shiftL` 5 `xor` fromIntegral b) .&. 0xFFFFFF) 0o17

-- 2. A cash machine ----------------------------------------------------

data State = Ready | CardInserted | Session

type family HasCard (s :: State) :: Constraint where
  HasCard 'Ready = 'True ~ 'False
  HasCard s      = ()

data Machine :: State -> State -> Type -> Type where
  Insert   :: Machine 'Ready 'CardInserted ()
  CheckPin :: Machine 'Session end a -> Machine 'CardInserted end a -> Machine 'CardInserted end a
  Dispense :: Symbolic c => Money c -> Machine 'Session 'Session ()
  Eject    :: HasCard s => Machine s 'Ready ()
  Io       :: IO a -> Machine s s a
  (:>>=)   :: Machine s t a -> (a -> Machine t u b) -> Machine s u b

class IxMonad m where
  ireturn :: a -> m i i a
  ibind   :: m i j a -> (a -> m j k b) -> m i k b

instance IxMonad Machine where
  ireturn = Io . return
  ibind   = (:>>=)

infixr 1 >>>
(>>>) :: IxMonad m => m i j a -> m j k b -> m i k b
a >>> b = a `ibind` \_ -> b

visit :: Machine 'Ready 'Ready ()
visit = Insert >>> CheckPin (Dispense @'EUR 20_00 >>> Eject) (Io (putStrLn "wrong") >>> Eject)

runMachine :: Machine s t a -> IO a
runMachine Insert            = void getLine
runMachine (CheckPin ok bad) = getLine >>= \pin -> if pin == "1234" then runMachine ok else runMachine bad
runMachine (Dispense money)  = print money
runMachine Eject             = pure ()
runMachine (Io action)       = action
runMachine (m :>>= k)        = runMachine m >>= runMachine . k

-- 3. Protocols ---------------------------------------------------------

data (a :: Type) :!: (p :: Type)
data (:?:) :: Type -> Type -> Type
data Done
infixr 5 :!:, :?:

class Protocol p where
  type Dual p
  data Process p :: Type -> Type
  connect :: Process p a -> Process (Dual p) b -> (a, b)

instance Protocol Done where
  type Dual Done = Done
  newtype Process Done a = Finish a
  connect (Finish a) (Finish b) = (a, b)

instance Protocol p => Protocol (x :!: p) where
  type Dual (x :!: p) = x :?: Dual p
  data Process (x :!: p) a = Send x (Process p a)
  connect (Send x p) (Receive k) = connect p (k x)

instance Protocol p => Protocol (x :?: p) where
  type Dual (x :?: p) = x :!: Dual p
  data Process (x :?: p) a = Receive (x -> Process p a)
  connect (Receive k) (Send x p) = connect (k x) p

server = Receive $ \a -> Receive $ \b -> Send (a + b :: Int) (Finish ())
client = Send 3 . Send 4 $ Receive Finish

-- 4. Forms, before and after validation ---------------------------------

data Stage = Raw | Valid

type family Field (stage :: Stage) a where
  Field 'Raw   a = Either String a
  Field 'Valid a = a

data Form stage = Form
  { holder :: Field stage String
  , limit  :: Field stage (Money 'GBP)
  }

validate :: Form 'Raw -> Either String (Form 'Valid)
validate form = Form <$> holder form <*> limit form

data Some (c :: Type -> Constraint) where
  Some :: c a => a -> Some c

instance Show (Some Show) where
  show (Some a) = show a

type family Curried (args :: [Type]) r where
  Curried '[] r = r
  Curried (a : as) r = a -> Curried as r

spread :: Curried [Int, Int, Int] (Int, Int)
spread a b c = (low, high)
  where (Min low, Max high) = foldMap (\n -> (Min n, Max n)) [a, b, c]

main :: IO ()
main = do
  arguments <- getArgs
  let (problems, forms) = partitionEithers
        [ validate Form { holder = Right who, limit = Right 100_00 } | who <- arguments ]
  forM_ (zip [1 ..] forms) $ \(i, form) ->
    putStrLn $ show i ++ ". " ++ holder form
  guard (null problems)
  print ([Some (connect server client), Some (spread 1 2 3), Some (checksum [1, 2])] :: [Some Show])
  print (exchange (Rate (6 % 7)) (500 :: Money 'EUR) :: Money 'GBP)
  forever (runMachine visit)
