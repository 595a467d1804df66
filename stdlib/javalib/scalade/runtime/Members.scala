package scalade.runtime

import java.lang.reflect.{AccessibleObject, Constructor, Field, Method}
import java.util.ArrayList

/** The linker writes these methods, to cover the classes and members that the program can look up. */
object Reflected {
  @native def types(): Array[Class[_]]
  /** Describes each member, as `Members` reads it. */
  @native def table(): String
  /** Runs or reads the member `id / 2`; an odd `id` writes the field. The operands must have the right types. */
  @native def access(id: Int, receiver: AnyRef, arguments: Array[AnyRef]): AnyRef
}

/** The facts of a method, constructor or field. A field's type is its `result`. */
final class MemberFacts(
    val id: Int,
    val kind: Int,
    val modifiers: Int,
    val owner: Class[_],
    val result: Class[_],
    val parameters: Array[Class[_]],
    val name: String) {
  def isPublic: Boolean = (modifiers & 1) != 0
}

object Members {
  final val MethodKind = 0
  final val ConstructorKind = 1
  final val FieldKind = 2
  private final val ModuleFieldKind = 3
  final val BlankKind = 4
  final val SerialVersionKind = 5

  private[this] val types = Reflected.types()
  private[this] val table = Reflected.table()
  private[this] var position = 0
  private[this] val all = new ArrayList[MemberFacts]
  while (position < table.length()) all.add(read())

  private def number(): Int = {
    position += 1
    table.charAt(position - 1).toInt
  }

  private def readType(): Class[_] = types(number() << 16 | number())

  private def read(): MemberFacts = {
    val kind = number() match {
      case ModuleFieldKind => FieldKind
      case other => other
    }
    val modifiers = number()
    val owner = readType()
    val result = readType()
    val parameters = new Array[Class[_]](number())
    var i = 0
    while (i < parameters.length) {
      parameters(i) = readType()
      i += 1
    }
    val length = number()
    position += length
    new MemberFacts(all.size() * 2, kind, modifiers, owner, result, parameters, table.substring(position - length, position))
  }

  /** A class, or null. */
  def named(name: String): Class[_] = {
    var i = 0
    while (i < types.length && (types(i).isPrimitive() || !types(i).getName().equals(name))) i += 1
    if (i < types.length) types(i) else null
  }

  private def sameTypes(a: Array[Class[_]], b: Array[Class[_]]): Boolean = {
    var i = 0
    while (i < a.length && i < b.length && (a(i) eq b(i))) i += 1
    i == a.length && i == b.length
  }

  private def isVisible(member: MemberFacts, in: Class[_], declared: Boolean): Boolean =
    if (declared) member.owner eq in
    else member.isPublic && (if (member.kind == ConstructorKind) member.owner eq in else member.owner.isAssignableFrom(in))

  /** Whether `a` is the better answer of two with the same name and parameters. */
  private def hides(a: MemberFacts, b: MemberFacts): Boolean =
    if (a.result ne b.result) b.result.isAssignableFrom(a.result)
    else (a.owner ne b.owner) && (b.owner.isAssignableFrom(a.owner) || b.owner.isInterface() && !a.owner.isInterface())

  /** A member that the class declares, or else a public one that it has; or null. */
  def find(in: Class[_], declared: Boolean, kind: Int, name: String, parameters: Array[Class[_]]): MemberFacts = {
    val wanted = if (parameters eq null) new Array[Class[_]](0) else parameters
    var best: MemberFacts = null
    var i = 0
    while (i < all.size()) {
      val member = all.get(i)
      val matches = member.kind == kind && name.equals(member.name) && sameTypes(member.parameters, wanted)
      if (matches && isVisible(member, in, declared) && ((best eq null) || hides(member, best))) best = member
      i += 1
    }
    best
  }

  private def isOverridden(member: MemberFacts, others: ArrayList[MemberFacts]): Boolean = {
    var i = 0
    while (i < others.size()) {
      val other = others.get(i)
      val same = (other.result eq member.result) && other.name.equals(member.name) && sameTypes(other.parameters, member.parameters)
      if (same && hides(other, member)) return true
      i += 1
    }
    false
  }

  /** The members that the class declares, or else the public ones of it and its ancestors. */
  def visible(in: Class[_], declared: Boolean, kind: Int): ArrayList[MemberFacts] = {
    val found = new ArrayList[MemberFacts]
    var i = 0
    while (i < all.size()) {
      if (all.get(i).kind == kind && isVisible(all.get(i), in, declared)) found.add(all.get(i))
      i += 1
    }
    found
  }

  /** The member of a kind that a class has at most one of; or null. */
  def special(in: Class[_], kind: Int): MemberFacts = {
    val found = visible(in, true, kind)
    if (found.isEmpty()) null else found.get(0)
  }

  /** The visible members that are not overridden. `empty` gives the class of the array. */
  def list[T <: AccessibleObject](in: Class[_], declared: Boolean, kind: Int, empty: Array[T]): Array[T] = {
    val visible = this.visible(in, declared, kind)
    val members = new ArrayList[AnyRef]
    val candidates = visible.iterator()
    while (candidates.hasNext()) {
      val member = candidates.next()
      if (!isOverridden(member, visible)) members.add(reflect(member))
    }
    members.toArray(empty.asInstanceOf[Array[AnyRef]]).asInstanceOf[Array[T]]
  }

  private def reflect(member: MemberFacts): AccessibleObject = member.kind match {
    case MethodKind => new Method(member)
    case ConstructorKind => new Constructor[AnyRef](member)
    case _ => new Field(member)
  }
}
