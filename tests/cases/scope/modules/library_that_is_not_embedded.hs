import qualified Data.Csv as Csv -- error: unsupported

ages :: Csv.Csv String Int
ages = Csv.empty
