object 店 {
	val 名前 = "日本語🙂"; val 数: Int = "一"
}
