class Item { final def price = 1 }
class Gift extends Item {
  override def price = 0
}
