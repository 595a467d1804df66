// A private field is read from outside its class.
class Account {
  private var balance = 0
  def deposit(n: Int) { balance += n }
}

object PrivateAccess {
  def main(args: Array[String]) {
    val account = new Account
    account.deposit(5)
    println(account.balance) // error
  }
}
