object Shop {
  def tax = {
    19
    }
  }
  def name = "shop"
}

//> error: this `}` closes nothing
//>  --> surplus-brace.scala:4:5
//>   |
//> 4 |     }
//>   |     ^
