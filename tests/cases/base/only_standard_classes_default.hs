import Data.Ix
import Text.Printf

standard :: String
standard = show (inRange (1, 5) 3)

other :: String
other = printf "%d" 3 -- error: ambiguous-type
