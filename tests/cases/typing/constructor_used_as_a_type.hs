data Shape = Circle Double | Square Double

radius :: Circle -> Double -- error: kind-mismatch
radius (Circle r) = r
