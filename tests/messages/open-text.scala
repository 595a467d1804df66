object Shop {
  val name = "corner shop
  /* closed on Sundays
  val tax = 19
}

//> error: unclosed string: expected `"` before the end of the line
//>  --> open-text.scala:2:14
//>   |
//> 2 |   val name = "corner shop
//>   |              ^^^^^^^^^^^^
//>
//> error: unclosed comment: expected `*/`
//>  --> open-text.scala:3:3
//>   |
//> 3 |   /* closed on Sundays
//>   |   ^^
//>
//> 2 errors
