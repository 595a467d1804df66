package java.util.stream

import java.lang.Math
import java.util.{ArrayList, Collection, Comparator, HashSet, Iterator, NoSuchElementException, Optional, Spliterator}
import java.util.function.Consumer

/** A sequence that is computed as it is walked. */
private[java] abstract class Cursor[T] { self =>
  var current: T = _

  /** Moves to the next element; false at the end, after which it is not called again. */
  def advance(): Boolean

  /** Before the first step: the number of elements, if that is known without walking, and else negative. */
  def size: Long = -1L

  final def yields(element: T): Boolean = { current = element; true }

  final def iterator: Iterator[T] = new Iterator[T] {
    private[this] var ready, ended = false

    def hasNext(): Boolean = {
      if (!ready && !ended) { ready = self.advance(); ended = !ready }
      ready
    }

    def next(): T = if (hasNext()) { ready = false; current } else throw new NoSuchElementException()
  }
}

private[java] object Cursor {
  def of[T](source: Spliterator[T]): Cursor[T] = new Cursor[T] with Consumer[T] {
    def accept(element: T): Unit = current = element
    def advance(): Boolean = source.tryAdvance(this)
    override def size: Long = source.getExactSizeIfKnown()
  }
}

/** What all the stages of a stream have in common. */
private[stream] final class Shared {
  var parallel: Boolean = false
  var closed: Boolean = false
  val closers: ArrayList[Runnable] = new ArrayList[Runnable](0)

  /** Runs every closer, and throws the first failure. */
  def close(): Unit = {
    closed = true
    var failure: Throwable = null
    while (!closers.isEmpty()) try { closers.remove(0).run() } catch {
      case next: Throwable => if (failure eq null) failure = next else if (next ne failure) failure.addSuppressed(next)
    }
    if (failure ne null) throw failure
  }
}

/** A stage of a stream of any element type, which can be used once. Streams run on the calling thread. */
private[java] final class Pipe[T](cursor: Cursor[T], private[stream] val shared: Shared) {
  private[this] var used = false

  def this(cursor: Cursor[T]) = this(cursor, new Shared)

  def checkUnused(): Unit =
    if (used || shared.closed) throw new IllegalStateException("stream has already been operated upon or closed")

  def use(): Cursor[T] = { checkUnused(); used = true; cursor }

  def closing(closer: => Unit): Pipe[T] = {
    shared.closers.add(new Runnable { def run(): Unit = closer })
    this
  }

  private abstract class Stage[U] extends Cursor[U] {
    protected final val source: Cursor[T] = use()
  }

  private def next[U](stage: Cursor[U]): Pipe[U] = new Pipe[U](stage, shared)

  def map[U](f: T => U): Pipe[U] = next(new Stage[U] {
    def advance(): Boolean = source.advance() && yields(f(source.current))
    override def size: Long = source.size
  })

  def filter(wanted: T => Boolean): Pipe[T] = next(new Stage[T] {
    def advance(): Boolean = {
      while (source.advance()) if (wanted(source.current)) return yields(source.current)
      false
    }
  })

  def takeWhile(wanted: T => Boolean): Pipe[T] = next(new Stage[T] {
    def advance(): Boolean = source.advance() && wanted(source.current) && yields(source.current)
  })

  def dropWhile(unwanted: T => Boolean): Pipe[T] = {
    var dropping = true
    filter { x => dropping = dropping && unwanted(x); !dropping }
  }

  def distinct: Pipe[T] = {
    val seen = new HashSet[T]()
    filter(seen.add(_))
  }

  def limit(count: Long): Pipe[T] = slice(0L, Pipe.counted(count))
  def skip(count: Long): Pipe[T] = slice(Pipe.counted(count), java.lang.Long.MAX_VALUE)

  private def slice(from: Long, count: Long): Pipe[T] = next(new Stage[T] {
    private[this] var position = -from

    def advance(): Boolean = {
      while (position < 0) if (source.advance()) position += 1 else return false
      position += 1
      position <= count && source.advance() && yields(source.current)
    }

    override def size: Long = if (source.size < 0) -1L else Math.min(Math.max(source.size - from, 0L), count)
  })

  /** A null stream counts as empty. Each is closed after its elements. */
  def flatMap[U](f: T => Piped[U]): Pipe[U] = next(new Stage[U] {
    private[this] var part: Pipe[U] = null
    private[this] var elements: Cursor[U] = null

    def advance(): Boolean = {
      while ((part eq null) || !elements.advance()) {
        if (part ne null) part.shared.close()
        if (!source.advance()) return false
        val stream = f(source.current)
        part = if (stream eq null) null else stream.pipe
        if (part ne null) elements = part.use()
      }
      yields(elements.current)
    }
  })

  def sorted(order: Comparator[T]): Pipe[T] = next(new Stage[T] {
    private[this] var elements: Iterator[T] = null

    def advance(): Boolean = {
      if (elements eq null) {
        val all = new Pipe[T](source).toList
        all.sort(order)
        elements = all.iterator()
      }
      elements.hasNext() && yields(elements.next())
    }

    override def size: Long = source.size
  })

  def foreach(action: T => Unit): Unit = {
    val source = use()
    while (source.advance()) action(source.current)
  }

  def fold[A](start: A)(f: (A, T) => A): A = {
    var result = start
    foreach(x => result = f(result, x))
    result
  }

  def reduce(f: (T, T) => T): Optional[T] = {
    val source = use()
    if (source.advance()) Optional.of(new Pipe[T](source).fold(source.current)(f)) else Optional.empty[T]()
  }

  def first: Optional[T] = {
    val source = use()
    if (source.advance()) Optional.of(source.current) else Optional.empty[T]()
  }

  def into[A](container: A)(add: (A, T) => Unit): A = { foreach(add(container, _)); container }
  def toList: ArrayList[T] = into(new ArrayList[T]())(_.add(_))
  def iterator: Iterator[T] = use().iterator
  def exists(test: T => Boolean): Boolean = filter(test).use().advance()
  def count: Long = if (cursor.size >= 0) use().size else fold(0L)((n, _) => n + 1)
}

private[java] object Pipe {
  /** A count that has overflowed stands for a sequence too long to walk. */
  def tabulate[T](count: Long)(element: Long => T): Pipe[T] = new Pipe[T](new Cursor[T] {
    private[this] var index = -1L
    def advance(): Boolean = { index += 1; index != count && yields(element(index)) }
    override def size: Long = count
  })

  def generate[T](element: => T): Pipe[T] = tabulate(-1L)(_ => element)

  def iterate[T](first: T)(next: T => T): Pipe[T] = {
    var last = first
    tabulate(-1L) { index => if (index > 0) last = next(last); last }
  }

  /** Ends before the first null. */
  def untilNull[T <: AnyRef](element: => T): Pipe[T] = generate(element).takeWhile(_ ne null)

  /** Sees the collection as it is when the walk starts. */
  def of[T](source: Collection[T]): Pipe[T] = new Pipe[T](new Cursor[T] {
    private[this] var elements: Iterator[T] = null

    def advance(): Boolean = {
      if (elements eq null) elements = source.iterator()
      elements.hasNext() && yields(elements.next())
    }

    override def size: Long = source.size().toLong
  })

  def concat[T](a: Pipe[T], b: Pipe[T]): Pipe[T] = new Pipe[T](new Cursor[T] {
    private[this] var part = a.use()
    private[this] val second = b.use()

    def advance(): Boolean =
      if (part.advance()) yields(part.current) else (part ne second) && { part = second; advance() }

    override def size: Long = if (part.size < 0 || second.size < 0) -1L else part.size + second.size
  }).closing(a.shared.close()).closing(b.shared.close())

  private def counted(count: Long): Long =
    if (count < 0) throw new IllegalArgumentException(String.valueOf(count)) else count
}

/** The elements given to a builder of a stream. */
private[stream] final class Gathering[T] {
  private[this] val elements = new ArrayList[T]()
  private[this] var built = false

  def add(element: T): Unit = if (built) throw new IllegalStateException() else elements.add(element)
  def finish(): Pipe[T] = if (built) throw new IllegalStateException() else { built = true; Pipe.of(elements) }
}
