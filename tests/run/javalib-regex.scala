// Seeded patterns against seeded texts, and the messages of bad patterns. The expected output is the JDK's.
import java.util.Random
import java.util.regex.Pattern

object Regex {
  var verbose = false
  def attempt(value: => Any) = try { "" + value } catch { case e: Exception => e.getClass.getName + ": " + e.getMessage }
  def show(label: String, value: => Any) { println(label + ": " + attempt(value)) }

  // Prints a digest of many results; with any argument, the program prints the results themselves.
  def digest(label: String, count: Int)(result: Int => Any) {
    var hash = 0
    for (i <- 0 until count) {
      val line = attempt(result(i))
      if (verbose) println(label + " " + i + ": " + line)
      hash = hash * 31 + line.hashCode
    }
    println(label + ": " + hash)
  }

  val random = new Random(3)
  def pick(words: String) = { val all = words.split(" "); all(random.nextInt(all.length)).replace("~", "") }
  def text(chars: String, most: Int) = Array.fill(random.nextInt(most + 1))(chars.charAt(random.nextInt(chars.length))).mkString
  def set = pick("""a b c a b A . \d \w \s \W [ab] [^a] [a-c&&[^b]] [\d\s] \x61 \p{Lu} \P{L} \n é \Qa.\E""")
  def quantifier = pick("~ ~ ~ ~ * + ? *? +? ?? *+ ++ {2} {1,2} {2,}?")

  def term(depth: Int): String = random.nextInt(if (depth > 0) 10 else 6) match {
    case 0 => pick("""^ $ \b \B \A \z \Z \G \R""")
    case 6 | 7 => pick("( ( (?: (?i:") + set + alternatives(depth - 1) + ")" + quantifier.replace("*+", "*").replace("++", "+")
    case 8 => pick("(?= (?! (?>") + alternatives(0) + ")"
    case 9 => pick("(?<= (?<!") + set + pick("~ ? {2} |bc") + ")"
    case _ => set + quantifier
  }

  def alternatives(depth: Int): String = List.fill(1 + random.nextInt(5) / 3)(List.fill(1 + random.nextInt(3))(term(depth)).mkString).mkString("|")

  def allMatches(pattern: Pattern, input: String, from: Int) = {
    val matcher = pattern.matcher(input).region(from, input.length).useTransparentBounds(from % 2 == 1).useAnchoringBounds(from < 2)
    var found = List[Any](matcher.matches, matcher.region(from, input.length).lookingAt)
    matcher.region(from, input.length)
    while (matcher.find) found ::= (0 to matcher.groupCount).map(group => matcher.start(group) + "-" + matcher.end(group)).mkString(",")
    found.mkString(" ")
  }

  def main(args: Array[String]) {
    verbose = args.length > 0
    digest("matches", 6000) { i =>
      val source = pick("~ ~ ~ (?m) (?s) (?iu) (?d)") + alternatives(2) + pick("~ ~ ~ ~ ~ \\1")
      val input = text("aaabbcAÉ1 .\n\r", 10)
      val from = if (i % 4 == 0) random.nextInt(input.length + 1) else 0
      (source + " " + input + " " + from + " " + allMatches(Pattern.compile(source), input, from)).replace("\n", "\\n").replace("\r", "\\r")
    }
    digest("edits", 1000) { i =>
      val (pattern, input) = (Pattern.compile(pick(", ,* (,)|(;) (?=a) \\b ~ a(?<x>b)?")), text("ab,;", 7))
      val replacement = pick("- $0$0 $1 \\$ ${x} $ $9 \\ ${y}")
      pattern + " " + input + " " + pattern.split(input, i % 4 - 1).mkString("[", "|", "]") + attempt(pattern.matcher(input).replaceAll(replacement))
    }
    for (bad <- """(ab ab) [z-a] [ab *x a** a{3,1} a{x a{2 \q (?z) (?<1a>x) \k<n> \p{Nope} \xg \08 (?<n>a)(?<n>b)""".split(" "))
      show("compile", Pattern.compile(bad))
    val tree = new String(Character.toChars(0x1f332))
    for (source <- List(".", "[^a]+?b", "\\x{1f332}{2}", "(?<=" + tree + ").", "\\p{IsGreek}+", "\\p{InGreek}", "(?x) a # comment\n b", "(?U)\\w+", "\\p{Punct}", "[]a]", "[a-]"))
      show(source.replace("\n", " "), allMatches(Pattern.compile(source), "ab" + tree + tree + "bαβ-]", 0))
    show("long run", Pattern.matches("[ab]*c", "ab" * 200000 + "c"))
  }
}
