package java.util.regex

import java.lang.Math
import java.util.Arrays

/** Linked nodes with one way in and one way out, and bounds on the number of characters that they match. */
private final class Piece(val first: Node, val last: Node, val shortest: Int, val longest: Int) {
  def this(node: Node, shortest: Int, longest: Int) = this(node, node, shortest, longest)
  def this(node: Node) = this(node, 0, 0)

  def followedBy(other: Piece): Piece = {
    last.next = other.first
    new Piece(first, other.last, Piece.capped(shortest.toLong + other.shortest),
      Piece.capped(longest.toLong + other.longest))
  }

  def endedBy(end: Node): Node = followedBy(new Piece(end)).first
  def atomic: Piece = new Piece(new Atomic(endedBy(new PartEnd)), shortest, longest)

  /** The set, if the piece matches exactly one code point; else null. */
  def soleSet: QuickSet = if (first ne last) null else first match {
    case one: OneOf => one.set
    case literal: Literal if literal.text.length() == 1 => new QuickSet(CharSet.anyOf(literal.text))
    case _ => null
  }
}

private object Piece {
  final val Unbounded = 0x3fffffff

  def capped(length: Long): Int = Math.min(length, Unbounded.toLong).toInt
}

/** Compiles the structure of a pattern: alternatives, groups and repetition. */
private[regex] final class Parser(pattern: String, initialFlags: Int) extends Lexer(pattern, initialFlags) {
  private[this] var names = new Array[String](1)
  private[this] var registerCount = 0

  def program(): Program = {
    val whole = alternatives()
    if (peek != Lexer.End) throw error("Unmatched closing ')'", at - 1)
    new Program(whole.endedBy(new Accept), names.length - 1, registerCount, whole.shortest, wide, names)
  }

  private def registers(count: Int): Int = { registerCount += count; registerCount - count }

  private def alternatives(): Piece = {
    var branch = sequence()
    if (peek != '|') return branch
    val join = new Empty
    var branches = new Array[Node](0)
    var shortest = branch.shortest
    var longest = 0
    while (branch ne null) {
      branches = Arrays.copyOf(branches, branches.length + 1)
      branches(branches.length - 1) = branch.endedBy(join)
      shortest = Math.min(shortest, branch.shortest)
      longest = Math.max(longest, branch.longest)
      branch = if (accept('|')) sequence() else null
    }
    new Piece(new Choice(branches), join, shortest, longest)
  }

  /** Neighbouring literals become one. */
  private def sequence(): Piece = {
    var done: Piece = null
    var pending = ""
    def append(piece: Piece): Unit = done = if (done eq null) piece else done.followedBy(piece)
    def flush(): Unit = if (!pending.isEmpty()) { append(literal(pending)); pending = "" }
    while (peek != '|' && peek != ')' && peek != Lexer.End) {
      val unit = atom()
      if (unit ne null) {
        val piece = quantified(unit)
        if ((piece.first eq piece.last) && piece.first.isInstanceOf[Literal])
          pending += piece.first.asInstanceOf[Literal].text
        else { flush(); append(piece) }
      }
    }
    flush()
    if (done eq null) new Piece(new Empty) else done
  }

  private def literal(chars: String): Piece = new Piece(new Literal(chars), chars.length(), chars.length())
  private def oneOf(set: CharSet): Piece = new Piece(new OneOf(new QuickSet(set)), 1, 2)

  private def character(c: Int): Piece =
    if (isCased(c) || c >= 0xd800) oneOf(single(c)) else literal(String.valueOf(c.toChar))

  /** Null for a group that only sets flags. */
  private def atom(): Piece = {
    val unix = has(Pattern.UNIX_LINES)
    // A count with nothing before it repeats the empty string.
    if (peek == '{') return new Piece(new Empty)
    val c = take()
    if (c == '(') group()
    else if (c == '[') oneOf(bracketed())
    else if (c == '\\') escape()
    else if (c == '.') oneOf(if (has(Pattern.DOTALL)) CharSet.all else CharSet.lineEnds(unix).negated)
    else if (c == '^') new Piece(if (has(Pattern.MULTILINE)) new LineStart(unix) else new InputStart)
    else if (c == '$') new Piece(new LineEnd(unix, has(Pattern.MULTILINE)))
    else if (c == '*' || c == '+' || c == '?') throw error("Dangling meta character '" + c.toChar + "'", at - 1)
    else character(c)
  }

  private def escape(): Piece = {
    val set = escapedSet()
    if (set ne null) oneOf(set)
    else if ("123456789kAzZGbBRX".indexOf(peekRaw) < 0) character(escapedChar())
    else takeRaw().toChar match {
      case 'A' => new Piece(new InputStart)
      case 'z' => new Piece(new InputEnd)
      case 'Z' => new Piece(new LineEnd(has(Pattern.UNIX_LINES), false))
      case 'G' => new Piece(new PreviousEnd)
      case 'b' => boundary(true)
      case 'B' => boundary(false)
      case 'R' => new Parser("\\r\\n|\\v", 0).alternatives()
      case 'X' => new Parser(Parser.Grapheme, 0).alternatives().atomic
      case 'k' => namedReference()
      case digit => numberedReference(digit - '0')
    }
  }

  private def boundary(wanted: Boolean): Piece =
    new Piece(new WordBoundary(
      wanted, if (has(Pattern.UNICODE_CHARACTER_CLASS)) CharSet.binary("word") else Parser.WordChars))

  private def reference(group: Int): Piece =
    new Piece(new BackReference(group, has(Pattern.CASE_INSENSITIVE), has(Pattern.UNICODE_CASE)), 0, Piece.Unbounded)

  /** A further digit belongs to the number if such a group has begun. */
  private def numberedReference(group: Int): Piece =
    if (isDigit(peek) && group * 10 + (peek - '0') < names.length) numberedReference(group * 10 + (take() - '0'))
    else reference(group)

  private def namedReference(): Piece = {
    if (!accept('<')) throw error("\\k is not followed by '<' for named capturing group", at)
    val name = groupName()
    if (Program.find(names, name) < 0) throw error("named capturing group <" + name + "> does not exist", at - 1)
    reference(Program.find(names, name))
  }

  private def groupName(): String = {
    val start = at
    if (Character.asciiDigit(peekRaw, 36) < 10)
      throw error("capturing group name does not start with a Latin letter", at)
    while (Character.asciiDigit(peekRaw, 36) >= 0) at += 1
    if (takeRaw() != '>') throw error("named capturing group is missing trailing '>'", at - 1)
    text.substring(start, at - 1)
  }

  private def group(): Piece = {
    val outerFlags = flags
    val piece =
      if (!accept('?')) capturing(null)
      else if (accept('=')) lookAhead(true)
      else if (accept('!')) lookAhead(false)
      else if (accept('>')) alternatives().atomic
      else if (accept('<')) {
        if (accept('=')) lookBehind(true) else if (accept('!')) lookBehind(false) else capturing(groupName())
      }
      else {
        readFlags(true)
        if (accept('-')) readFlags(false)
        if (accept(')')) return null
        if (!accept(':')) throw error("Unknown inline modifier", at)
        alternatives()
      }
    if (!accept(')')) throw error("Unclosed group", text.length())
    flags = outerFlags
    piece
  }

  private def readFlags(on: Boolean): Unit = {
    // Each letter is at the place of its flag's bit.
    val letters = "dixm)sucU"
    while (peek != ')' && letters.indexOf(peek) >= 0) {
      val letter = take()
      val flag = 1 << letters.indexOf(letter) | (if (letter == 'U') Pattern.UNICODE_CASE else 0)
      flags = if (on) flags | flag else flags & ~flag
    }
  }

  private def capturing(name: String): Piece = {
    if ((name ne null) && Program.find(names, name) >= 0)
      throw error("Named capturing group <" + name + "> is already defined", at - 1)
    val number = names.length
    names = Arrays.copyOf(names, number + 1)
    names(number) = name
    val register = registers(1)
    new Piece(new GroupStart(register)).followedBy(alternatives()).followedBy(new Piece(new GroupEnd(register, number)))
  }

  private def lookAhead(wanted: Boolean): Piece = new Piece(new LookAhead(alternatives().endedBy(new PartEnd), wanted))

  private def lookBehind(wanted: Boolean): Piece = {
    val body = alternatives()
    val register = registers(1)
    new Piece(new LookBehind(body.endedBy(new BehindEnd(register)), register, body.shortest, body.longest, wanted))
  }

  private def quantified(piece: Piece): Piece =
    if (accept('?')) repeated(piece, 0, 1)
    else if (accept('*')) repeated(piece, 0, Integer.MAX_VALUE)
    else if (accept('+')) repeated(piece, 1, Integer.MAX_VALUE)
    else if (!accept('{')) piece
    else {
      if (!isDigit(peekRaw)) throw error("Illegal repetition", at)
      val min = count()
      val max = if (!accept(',')) min else if (peek == '}') Integer.MAX_VALUE else count()
      if (!accept('}')) throw error("Unclosed counted closure", at)
      if (max < min) throw error("Illegal repetition range", at - 1)
      repeated(piece, min, max)
    }

  private def count(): Int = {
    var value = 0L
    while (isDigit(peek)) {
      value = value * 10 + (take() - '0')
      if (value > Integer.MAX_VALUE) throw error("Illegal repetition range", at - 1)
    }
    value.toInt
  }

  private def repeated(body: Piece, min: Int, max: Int): Piece = {
    val greed = if (accept('?')) Greed.Lazy else if (accept('+')) Greed.Possessive else Greed.Greedy
    val shortest = Piece.capped(body.shortest.toLong * min)
    val longest = Piece.capped(body.longest.toLong * max)
    val set = body.soleSet
    if (set ne null) new Piece(new SetRun(set, min, max, greed), shortest, longest)
    else {
      val round = if (greed == Greed.Possessive) body.atomic else body
      val loop = new Loop(round.first, registers(2), min, max, greed != Greed.Lazy)
      round.endedBy(loop)
      val whole = new Piece(new LoopStart(loop), loop, shortest, longest)
      if (greed == Greed.Possessive) whole.atomic else whole
    }
  }
}

private object Parser {
  /** A line end, a flag, or a character with its marks, modifiers and joined symbols. */
  final val Grapheme =
    "\\r\\n|\\p{Cc}|(?:[\\x{1f1e6}-\\x{1f1ff}]{2}|\\p{all})[\\p{M}\\x{1160}-\\x{11ff}\\x{1f3fb}-\\x{1f3ff}]*" +
      "(?:\\x{200d}\\p{So}?\\p{M}*){0,16}"

  val WordChars: CharSet = new CharSet { def contains(c: Int): Boolean = c == '_' || Character.isLetterOrDigit(c) }
}
