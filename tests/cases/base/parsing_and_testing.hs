import Control.Concurrent.STM
import Control.DeepSeq (force)
import Data.Array
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.Text as Text
import Data.Text.Encoding (decodeUtf8)
import System.Random (mkStdGen, randomR)
import Test.HUnit ((~:), (~?=))
import Test.QuickCheck
import Text.Parsec
import Text.Parsec.Expr
import qualified Text.ParserCombinators.Parsec as Old
import qualified Text.PrettyPrint as Pretty

data Expr = Number Int | Add Expr Expr deriving (Eq, Show)

-- Both names of parsec mean one type.
expression :: Old.Parser Expr
expression = buildExpressionParser [[Infix (Add <$ char '+') AssocLeft]] (Number . read <$> many1 digit)

pretty :: Expr -> Pretty.Doc
pretty (Number n) = Pretty.int n
pretty (Add left right) = pretty left <> Pretty.char '+' <> pretty right

instance Arbitrary Expr where
  arbitrary = oneof [Number . getPositive <$> arbitrary, Add <$> arbitrary <*> arbitrary]

roundTrip :: Expr -> Property
roundTrip e = e /= Number 0 ==> parse expression "" (Pretty.render (pretty e)) === Right e

unit = "decodes" ~: decodeUtf8 (Bytes.pack "a") ~?= Text.pack "a"

roll :: TVar Int -> IO ()
roll cell = atomically (writeTVar cell (force (listArray (0, 1) [1, 2]) ! fst (randomR (0 :: Int, 1) (mkStdGen 1))))

untestable :: IO ()
untestable = quickCheck pretty -- error: missing-instance
