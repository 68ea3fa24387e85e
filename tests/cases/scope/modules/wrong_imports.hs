import Data.Maybe (Just) -- error: not-exported
import Data.List (srot) -- error: not-exported
import Char (isDigit) -- error: missing-module
import qualified Queue -- error: missing-module
import Stack

bare = Stack [] -- error: unbound-name

excused = (Queue.empty, isDigit)
