object Shop {
  def tax = {
    19
    }
  }
  def name = "shop"
}
