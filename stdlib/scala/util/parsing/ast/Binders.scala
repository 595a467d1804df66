package scala.util.parsing.ast

import scala.collection.{immutable, mutable}

/** Syntax trees in which names are bound, with substitution that respects their scopes. */
trait Binders extends AbstractSyntax with Mappable {
  private[this] var scopesMade = 0

  /** The names that one construct binds, in order, each with what has been substituted for it. */
  class Scope[binderType <: NameElement] extends Iterable[binderType] {
    private[this] val meanings = new mutable.LinkedHashMap[binderType, Element]

    val id: Int = { scopesMade += 1; scopesMade }

    def iterator: Iterator[binderType] = meanings.keysIterator
    def apply(i: Int): binderType = toList.apply(i)
    def binds(b: binderType): Boolean = meanings.contains(b)
    def indexFor(b: binderType): Option[Int] = Some(toList.indexOf(b)).filter(_ >= 0)
    def canAddBinder(b: binderType): Boolean = !binds(b)
    def addBinder(b: binderType): Unit = meanings(b) = b
    def substitute(b: binderType, value: Element): Unit = meanings(b) = value
    def getElementFor(b: binderType): Element = meanings(b)
    def bindersToString: List[String] = toList.map(_.toString)

    // Hooks for languages with richer scoping rules.
    def allowForwardRef: Scope[binderType] = this
    def nested: Scope[binderType] = this
    def onEnter(): Unit = ()
    def onLeft(): Unit = ()

    override def toString(): String = mkString("[", ", ", "]!" + id)
  }

  trait BindingSensitive

  /** A use of a name that `scope` binds. It stands for whatever was substituted there. */
  case class BoundElement[boundElement <: NameElement](el: boundElement, scope: Scope[boundElement])
      extends NameElement with Proxy with BindingSensitive {
    def self: Element = scope.getElementFor(el)
    def name: String = self.asInstanceOf[NameElement].name

    /** Equality up to the choice of names. */
    def alpha_==[t <: NameElement](other: BoundElement[t]): Boolean =
      scope.indexFor(el) == other.scope.indexFor(other.el)

    override def toString(): String = self.toString + "@" + scope.id
  }

  /** A use of a name that has been taken out of its scope. */
  class UnboundElement[N <: NameElement](el: N) extends NameElement {
    def name: String = el.name + "@??"
  }

  /** A tree together with the scope that binds names in it. */
  class UnderBinder[binderType <: NameElement, elementT](val scope: Scope[binderType],
      private[Binders] val element: elementT)(implicit mappable: elementT => Mappable[elementT])
      extends Element with BindingSensitive {
    private def mapBound(replace: BoundElement[_] => Any): elementT = mappable(element).gmap(new Mapper {
      def apply[T](x: T)(implicit view: T => Mappable[T]): T = x match {
        case bound: BoundElement[_] => replace(bound).asInstanceOf[T]
        case _ => x
      }
    })

    def cloneElementWithSubst(subst: immutable.Map[NameElement, NameElement]): elementT =
      mapBound(bound => subst.getOrElse(bound.el.asInstanceOf[NameElement], bound))
    def cloneElementNoBoundElements: elementT =
      mapBound(bound => new UnboundElement[NameElement](bound.el.asInstanceOf[NameElement]))

    def extract: elementT = cloneElementNoBoundElements
    def extract(subst: immutable.Map[NameElement, NameElement]): elementT = cloneElementWithSubst(subst)

    def elementToString: String = element.toString
    override def toString(): String = "(" + scope + ") in { " + element + " }"
  }

  object UnderBinder {
    def apply[binderType <: NameElement, elementT <% Mappable[elementT]](scope: Scope[binderType],
        element: elementT): UnderBinder[binderType, elementT] = new UnderBinder[binderType, elementT](scope, element)

    /** A tree under a scope that binds nothing. */
    def unit[bt <: NameElement, elementT <% Mappable[elementT]](x: elementT): UnderBinder[bt, elementT] =
      apply[bt, elementT](new Scope[bt], x)
  }

  /** Trees under the same scope as one list under it. */
  def sequence[bt <: NameElement, st <% Mappable[st]](orig: List[UnderBinder[bt, st]]): UnderBinder[bt, List[st]] = {
    val scope = if (orig.isEmpty) new Scope[bt] else orig.head.scope
    new UnderBinder[bt, List[st]](scope, orig.map(_.element))(xs => ListIsMappable[st](xs))
  }

  def unsequence[bt <: NameElement, st <% Mappable[st]](orig: UnderBinder[bt, List[st]]): List[UnderBinder[bt, st]] =
    orig.element.map(UnderBinder[bt, st](orig.scope, _))

  def UserNameElementIsMappable[t <: NameElement](self: t): Mappable[t]

  implicit def NameElementIsMappable(self: NameElement): Mappable[NameElement] =
    if (self.isInstanceOf[BindingSensitive]) mappable[NameElement](_ => self) else UserNameElementIsMappable(self)

  implicit def ScopeIsMappable[bt <: NameElement <% Mappable[bt]](scope: Scope[bt]): Mappable[Scope[bt]] =
    mappable[Scope[bt]] { f =>
      val mapped = new Scope[bt]
      scope.foreach(binder => mapped.addBinder(f.apply[bt](binder)))
      mapped
    }

  implicit def UnderBinderIsMappable[bt <: NameElement <% Mappable[bt], st <% Mappable[st]](
      ub: UnderBinder[bt, st]): Mappable[UnderBinder[bt, st]] =
    mappable[UnderBinder[bt, st]] { f =>
      UnderBinder[bt, st](f.apply[Scope[bt]](ub.scope)(s => ScopeIsMappable[bt](s)), f.apply[st](ub.element))
    }

  /** Finds the scope that binds a name. */
  abstract class BinderEnv { enclosing =>
    def apply[A <: NameElement](v: A): Option[Scope[A]]

    def extend[a <: NameElement](v: a, x: Scope[a]): BinderEnv = new BinderEnv {
      def apply[A <: NameElement](name: A): Option[Scope[A]] =
        if (name == v) Some(x.asInstanceOf[Scope[A]]) else enclosing.apply[A](name)
    }
  }

  object EmptyBinderEnv extends BinderEnv {
    def apply[A <: NameElement](v: A): Option[Scope[A]] = None
  }

  /** The syntax `return_(result) andDo effect`. */
  trait ReturnAndDo[T] {
    def andDo(block: => Unit): T
  }

  def return_[T](result: T): ReturnAndDo[T] = new ReturnAndDo[T] {
    def andDo(block: => Unit): T = { block; result }
  }
}
