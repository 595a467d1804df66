class Item { final def price = 1 }
class Gift extends Item {
  override def price = 0
}

//> error: method `price` cannot override method `price` of class `Item`: that is final
//>  --> related-place.scala:3:16
//>   |
//> 1 | class Item { final def price = 1 }
//>   |                        ----- the overridden member
//> 2 | class Gift extends Item {
//> 3 |   override def price = 0
//>   |                ^^^^^
