import Stack (Stack, listToMaybe, (|>))
import qualified Stack as S

numbers :: Stack Int
numbers = S.empty |> 1 + 2 |> 3 * 4

top :: Maybe Char
top = listToMaybe "top"
