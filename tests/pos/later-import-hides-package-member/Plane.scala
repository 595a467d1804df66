package geometry

import Flat.Point

object Plane { val origin: Flat.Point = Point(0, 0) }
