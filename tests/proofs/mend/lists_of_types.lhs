A literate file, with a list whose index is the types of its elements.

> {-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeOperators #-}
> module Lists where
> import Data.Kind

> data HList (ts :: [Type]) where
>   HNil :: HList '[]
>   (:&) :: t -> HList ts -> HList (t ': ts)

> type family (as :: [Type]) ++ (bs :: [Type]) :: [Type] where
>   '[]       ++ bs = bs
>   (a ': as) ++ bs = a ': (as ++ bs)

> pad :: HList ts -> HList (ts ++ '[])
> pad xs = xs

> shift :: HList as -> b -> HList cs -> HList ((as ++ '[b]) ++ cs) -> HList (as ++ (b ': cs))
> shift xs y zs whole = whole

That is all.
