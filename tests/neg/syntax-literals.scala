object Literals {
  val octal = 09 // error
  val int = 2147483648 // error
  val long = -9223372036854775809L // error
  val hex = 0x100000000 // error
  val float = 1e39f // error
  val glued = 22A // error
  val escape = "\q" // error
  val character = 'ab' // error
  val quoted = `` // error
  val later = f"100%" // error
  val open = "no end // error
  val fine = (-2147483648, 0xFFFFFFFF, 1., '\'', """\q""")
}
