package scala.util.parsing

/** The former home of the token traits. */
package object syntax {
  @deprecated("use scala.util.parsing.combinator.token.Tokens")
  type Tokens = scala.util.parsing.combinator.token.Tokens
  @deprecated("use scala.util.parsing.combinator.token.StdTokens")
  type StdTokens = scala.util.parsing.combinator.token.StdTokens
}
