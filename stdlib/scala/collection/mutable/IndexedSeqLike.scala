package scala.collection
package mutable

trait IndexedSeqLike[A, +Repr] extends scala.collection.IndexedSeqLike[A, Repr] { self =>
  override protected[this] def thisCollection: IndexedSeq[A] = this.asInstanceOf[IndexedSeq[A]]
  override protected[this] def toCollection(repr: Repr): IndexedSeq[A] = repr.asInstanceOf[IndexedSeq[A]]

  def update(idx: Int, elem: A): Unit

  /** A view through which the elements can also be assigned. */
  override def view: IndexedSeqView[A, Repr] = new AbstractIndexedSeqView[A, Repr] {
    protected def underlying: Repr = self.repr
    def length: Int = self.length
    def apply(idx: Int): A = self.apply(idx)
    def update(idx: Int, elem: A): Unit = self.update(idx, elem)
  }

  override def view(from: Int, until: Int): IndexedSeqView[A, Repr] = view.slice(from, until)
}

trait IndexedSeqOptimized[A, +Repr] extends IndexedSeqLike[A, Repr] with scala.collection.IndexedSeqOptimized[A, Repr]
