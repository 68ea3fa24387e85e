{-# LANGUAGE ImplicitParams, MagicHash #-}

width = ?columns + 1 -- error: unsupported

height = ?rows + 1
