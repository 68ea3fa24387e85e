backwards []       = []
backwards (x : xs) = backwards xs : x -- error: infinite-type

self f = f f -- error: infinite-type

count n []       = n
count n (_ : xs) = count xs -- error: too-few-arguments
