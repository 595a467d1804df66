object 店 {
	val 名前 = "日本語🙂"; val 数: Int = "一"
}

//> error: type mismatch: expected `Int`, found `String`
//>  --> wide-characters.scala:2:32
//>   |
//> 2 |     val 名前 = "日本語🙂"; val 数: Int = "一"
//>   |                                          ^^^^
