data Shape = Dot

unit :: Shape
unit = Circle 1

radius :: Shape -> Double
radius (Circle r) = r -- error: unbound-name
